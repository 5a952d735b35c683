-- CreateTable
CREATE TABLE "Study" (
    "id" SERIAL NOT NULL,
    "name" TEXT NOT NULL,
    "source" TEXT NOT NULL,
    "definition" TEXT NOT NULL,
    "layout" JSONB NOT NULL,
    "variantCount" INTEGER NOT NULL,
    "digest" TEXT NOT NULL,
    "submission" TEXT NOT NULL,
    "cancelled" BOOLEAN NOT NULL DEFAULT false,
    "submittedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Study_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Motion" (
    "hash" TEXT NOT NULL,
    "dt" DOUBLE PRECISION NOT NULL,
    "samples" BYTEA NOT NULL,

    CONSTRAINT "Motion_pkey" PRIMARY KEY ("hash")
);

-- CreateTable
CREATE TABLE "StudyRecord" (
    "studyId" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "scale" DOUBLE PRECISION NOT NULL,
    "synthetic" BOOLEAN NOT NULL,
    "motionHash" TEXT NOT NULL,

    CONSTRAINT "StudyRecord_pkey" PRIMARY KEY ("studyId","position")
);

-- CreateTable
CREATE TABLE "Variant" (
    "studyId" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "values" JSONB NOT NULL,
    "scales" JSONB NOT NULL,

    CONSTRAINT "Variant_pkey" PRIMARY KEY ("studyId","position")
);

-- CreateTable
CREATE TABLE "Task" (
    "studyId" INTEGER NOT NULL,
    "variant" INTEGER NOT NULL,
    "record" INTEGER NOT NULL,
    "analysis" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "cost" DOUBLE PRECISION NOT NULL,

    CONSTRAINT "Task_pkey" PRIMARY KEY ("studyId","variant","record","analysis")
);

-- CreateTable
CREATE TABLE "Result" (
    "hash" TEXT NOT NULL,
    "analysis" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "reason" TEXT NOT NULL,
    "outputs" JSONB NOT NULL,
    "curves" BYTEA NOT NULL,
    "seconds" DOUBLE PRECISION NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Result_pkey" PRIMARY KEY ("hash")
);

-- CreateTable
CREATE TABLE "Model" (
    "studyId" INTEGER NOT NULL,
    "kind" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "basis" TEXT NOT NULL,
    "summary" JSONB NOT NULL,
    "payload" BYTEA NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Model_pkey" PRIMARY KEY ("studyId","kind","name")
);

-- CreateTable
CREATE TABLE "Worker" (
    "id" TEXT NOT NULL,
    "host" TEXT NOT NULL,
    "pid" INTEGER NOT NULL,
    "threads" INTEGER NOT NULL,
    "analyses" TEXT[],
    "local" BOOLEAN NOT NULL,
    "studyIds" INTEGER[],
    "done" INTEGER NOT NULL,
    "rate" DOUBLE PRECISION NOT NULL,
    "startedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "seenAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Worker_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "Study_name_key" ON "Study"("name");

-- CreateIndex
CREATE INDEX "Task_hash_idx" ON "Task"("hash");

-- AddForeignKey
ALTER TABLE "StudyRecord" ADD CONSTRAINT "StudyRecord_studyId_fkey" FOREIGN KEY ("studyId") REFERENCES "Study"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "StudyRecord" ADD CONSTRAINT "StudyRecord_motionHash_fkey" FOREIGN KEY ("motionHash") REFERENCES "Motion"("hash") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Variant" ADD CONSTRAINT "Variant_studyId_fkey" FOREIGN KEY ("studyId") REFERENCES "Study"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Task" ADD CONSTRAINT "Task_studyId_fkey" FOREIGN KEY ("studyId") REFERENCES "Study"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Model" ADD CONSTRAINT "Model_studyId_fkey" FOREIGN KEY ("studyId") REFERENCES "Study"("id") ON DELETE CASCADE ON UPDATE CASCADE;
