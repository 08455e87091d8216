"""Makes lines of text from lettering in any form: glyphs of a font, strokes, outlines or pixels."""
