"""From a document or a table to text, a page or a workbook."""
