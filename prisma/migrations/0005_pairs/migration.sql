-- AlterTable
ALTER TABLE "Motion" ADD COLUMN     "y" BYTEA;
