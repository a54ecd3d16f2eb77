"""The parts of the DOCX, written as WordprocessingML."""
