-- AlterTable
ALTER TABLE "Task" DROP CONSTRAINT "Task_pkey",
ADD COLUMN     "level" INTEGER NOT NULL DEFAULT -1,
ADD CONSTRAINT "Task_pkey" PRIMARY KEY ("studyId", "variant", "record", "level", "analysis");
