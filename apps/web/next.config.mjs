/** @type {import('next').NextConfig} */
export default {
  output: 'export',
  distDir: '../../dist/web',
  trailingSlash: true,
  // Nx keeps the whole build.
  experimental: { turbopackFileSystemCacheForBuild: false },
  // `npm run typecheck` checks the types, so that a change to a lib needs no new build of the pages.
  typescript: { ignoreBuildErrors: true },
};
