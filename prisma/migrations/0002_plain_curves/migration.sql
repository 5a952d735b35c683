-- Curves hardly compress, and trying took longer than storing them. schema.prisma cannot say this.
ALTER TABLE "Result" ALTER COLUMN "curves" SET STORAGE EXTERNAL;
