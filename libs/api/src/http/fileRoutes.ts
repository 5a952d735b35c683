// The requests that carry bytes, where the rest of the API carries JSON.
import { badInput } from '@spandrel/base';
import { exportStudy, parseExportFormat } from '@spandrel/exports';
import { findStudy } from '@spandrel/store';
import type { FastifyPluginAsync } from 'fastify';
import { PassThrough, Readable } from 'node:stream';
import { z } from 'zod';
import { binaryColumns } from '../packedColumns';
import { MOST_UPLOAD } from '../sizes';
import { studyName, type Context } from '../trpc';

const studyQuery = z.object({ study: studyName });
const exportQuery = studyQuery.extend({ format: z.string().regex(/^\w{1,20}$/) });

export function fileRoutes({ queue, uploads }: Context): FastifyPluginAsync {
  return async (app) => {
    app.removeAllContentTypeParsers();
    app.addContentTypeParser('*', { parseAs: 'buffer' }, (_, body, done) => done(null, body));

    app.post<{ Body?: Buffer }>('/api/uploads', { bodyLimit: MOST_UPLOAD }, async ({ body }) => {
      if (!body?.length) throw badInput('The file is empty.');
      return { id: uploads.add(body) };
    });

    app.get('/api/columns', async (request, reply) => {
      const { data: query } = studyQuery.safeParse(request.query);
      if (!query) throw badInput('Give a study: /api/columns?study=cw12');
      const blocks = await binaryColumns(queue.store, await findStudy(queue.store.db, query.study));
      return reply
        .type('application/octet-stream')
        .header(
          'content-length',
          blocks.reduce((size, { length }) => size + length, 0),
        )
        .header('cache-control', 'no-store')
        .send(Readable.from(blocks));
    });

    app.get('/api/export', async (request, reply) => {
      const { data: query } = exportQuery.safeParse(request.query);
      if (!query) throw badInput('Give a study and a format: /api/export?study=cw12&format=csv');
      const { db } = queue.store;
      const study = await findStudy(db, query.study);
      const fileName = `${study.name.replace(/[^\p{L}\p{N} ._-]/gu, '_')}.${query.format}`;
      const format = parseExportFormat(`results.${query.format}`);
      const sink = new PassThrough();
      exportStudy(db, study, { format, sink }).catch((error: Error) => sink.destroy(error));
      return reply
        .type('application/octet-stream')
        .header('content-disposition', `attachment; filename*=UTF-8''${encodeURIComponent(fileName)}`)
        .send(sink);
    });
  };
}
