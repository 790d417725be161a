#include "scene/annotations.h"

#define KEY_INDENT 14.0 /* pixels */
#define CORNER 20.0     /* pixels that are left for the button that enlarges the picture */

void shs_scene_add_title(ShsScene *scene, const char *title)
{
    ShsMark *mark = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_TITLE, "title");
    shs_mark_text(shs_mark_xy(mark, 0, 1), 0, 0.5, "%s", title);
    shs_mark_pin(mark, SHS_SPACE_CANVAS, SHS_SPACE_CANVAS, SHS_PAD, SHS_HEADING / 2);
}

void shs_scene_retitle(ShsScene *scene, const char *title)
{
    g_ptr_array_remove(scene->marks, (void *)shs_scene_find(scene, "title"));
    shs_scene_add_title(scene, title);
}

ShsMark *shs_scene_add_subtitle(ShsScene *scene, const char *subtitle)
{
    ShsMark *mark = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_SUBTITLE, "subtitle");
    shs_mark_text(shs_mark_xy(mark, 1, 1), 1, 0.5, "%s", subtitle);
    return shs_mark_pin(mark, SHS_SPACE_CANVAS, SHS_SPACE_CANVAS, -SHS_PAD - CORNER,
                        SHS_HEADING / 2);
}

void shs_scene_add_hint(ShsScene *scene, const char *hint)
{
    ShsMark *mark = shs_scene_add_subtitle(scene, hint);
    mark->role = SHS_ROLE_NOTE;
    mark->ink = SHS_INK_MUTED;
}

ShsMark *shs_scene_add_key(ShsScene *scene, int row, ShsShape shape, ShsRole role, const char *text)
{
    double drop = (row + 0.5) * SHS_LINE_PITCH;
    ShsMark *words = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "key-%d-text", row);
    shs_mark_text(shs_mark_xy(words, 0, 1), 0, 0.5, "%s", text);
    shs_mark_pin(words, SHS_SPACE_FRAME, SHS_SPACE_FRAME, KEY_INDENT + 12, drop);
    ShsMark *symbol = shs_mark_xy(shs_scene_add(scene, shape, role, "key-%d", row), 0, 1);
    return shs_mark_pin(symbol, SHS_SPACE_FRAME, SHS_SPACE_FRAME, KEY_INDENT, drop);
}

ShsMark *shs_scene_add_footnote(ShsScene *scene, int corner, int row, const char *text)
{
    ShsMark *mark = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_NOTE, "note-%d-%d", corner, row);
    shs_mark_text(shs_mark_xy(mark, corner, 0), corner, 0.5, "%s", text);
    return shs_mark_pin(mark, SHS_SPACE_CANVAS, SHS_SPACE_CANVAS, corner ? -SHS_PAD : SHS_PAD,
                        -(row + 1) * SHS_LINE_PITCH);
}

void shs_scene_add_notice(ShsScene *scene, const char *text)
{
    ShsMark *mark = shs_scene_add(scene, SHS_SHAPE_TEXT, SHS_ROLE_LABEL, "notice");
    shs_mark_text(shs_mark_xy(mark, 0.5, 0.68), 0.5, 0.5, "%s", text)->ink = SHS_INK_MUTED;
    shs_mark_pin(mark, SHS_SPACE_FRAME, SHS_SPACE_FRAME, 0, 0);
}
