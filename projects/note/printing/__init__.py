"""The parts of the PDF: its HTML and CSS, the frames, and the bridge to WeasyPrint."""
