"""The DOCX's styles. Headings, captions and contents use Word's built-in ones, so its own tools know them."""

from projects.note.paper import INDENT, TABLE_FONT_SIZE, Paper
from projects.note.typesetting.fonts import text_width
from projects.note.word.xml import FONTS, KEEP_NEXT, align, twips

_LOCALES = {"ru": "ru-RU", "uk": "uk-UA", "en": "en-GB"}
_OWN = ("Form", "Legend", "Formula", "Figure", "TableText", "Cover", "Spacer")


def size(points: float) -> str:
    return f'<w:sz w:val="{round(2 * points)}"/>'


def spacing(before: float = 0, after: float = 0, lines: float = 1) -> str:
    """Space in millimetres."""
    around = f'w:before="{twips(before)}" w:after="{twips(after)}"'
    return f'<w:spacing {around} w:line="{round(240 * lines)}" w:lineRule="auto"/>'


def exact_height(millimetres: float) -> str:
    return f'<w:spacing w:line="{twips(millimetres)}" w:lineRule="exact"/>'


def styles(paper: Paper, language: str, where: str) -> str:
    indent, hang = f'<w:ind w:firstLine="{twips(INDENT)}"/>', twips(text_width(f"{where} ") * paper.em)
    kept, bold = KEEP_NEXT + "<w:keepLines/>", "<w:b/>"
    leader = f'<w:tabs><w:tab w:val="right" w:leader="dot" w:pos="{twips(paper.width)}"/></w:tabs>'
    subheading = kept + spacing(5, 3) + indent
    definitions = {
        "Normal": ("Normal", "<w:widowControl/>", ""),
        "BodyText": ("Body Text", spacing(lines=paper.spacing) + indent + align("both"), ""),
        "Heading1": ("heading 1", f'{kept}<w:pageBreakBefore/>{spacing(0, 5)}{indent}<w:outlineLvl w:val="0"/>', bold),
        "Heading2": ("heading 2", f'{subheading}<w:outlineLvl w:val="1"/>', bold),
        "Heading3": ("heading 3", f'{subheading}<w:outlineLvl w:val="2"/>', bold),
        "TOCHeading": ("TOC Heading", f"{kept}{spacing(0, 5)}{align('center')}", bold + "<w:caps/>"),
        "TOC1": ("toc 1", leader + spacing(lines=paper.spacing), ""),
        "TOC2": ("toc 2", f'{leader}{spacing(lines=paper.spacing)}<w:ind w:left="{twips(5)}"/>', ""),
        "Title": ("Title", spacing(0, 10) + align("center"), bold + size(18)),
        "Caption": ("caption", "<w:keepLines/>" + spacing(3, 1.5), ""),
        "Header": ("header", align("right"), ""),
        "Footer": ("footer", align("center"), ""),
        "Form": ("Form", indent + align("both"), size(TABLE_FONT_SIZE)),
        "Legend": ("Legend", f'{spacing(lines=paper.spacing)}<w:ind w:left="{hang}" w:hanging="{hang}"/>', ""),
        "Formula": ("Formula", spacing(2, 2) + align("center"), ""),
        "Figure": ("Figure", KEEP_NEXT + spacing(2, 0) + align("center"), size(TABLE_FONT_SIZE)),
        "TableText": ("Table Text", spacing(0.5, 0.5) + align("center"), size(TABLE_FONT_SIZE)),
        "Cover": ("Cover", spacing(0, 2) + align("center"), ""),
        "Spacer": ("Spacer", exact_height(0.1), size(1)),
    }
    defaults = f'{FONTS}{size(paper.font_size)}<w:lang w:val="{_LOCALES[language]}"/>'
    return f"<w:docDefaults><w:rPrDefault><w:rPr>{defaults}</w:rPr></w:rPrDefault></w:docDefaults>" + "".join(
        _style(key, *definition) for key, definition in definitions.items()
    )


def _style(key: str, name: str, paragraph: str, text: str) -> str:
    kind = ' w:default="1"' if key == "Normal" else ' w:customStyle="1"' if key in _OWN else ""
    parent = "" if key == "Normal" else '<w:basedOn w:val="Normal"/>'
    return (
        f'<w:style w:type="paragraph"{kind} w:styleId="{key}"><w:name w:val="{name}"/>{parent}<w:qFormat/>'
        f"<w:pPr>{paragraph}</w:pPr><w:rPr>{text}</w:rPr></w:style>"
    )
