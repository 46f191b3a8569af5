/* Where the bytes go: origins, segments and Merlin's dummy sections. */
#include "formats/dialect/rewriter.h"

Piece *current_piece(const Rewriter *rewriter)
{
    return &rewriter->translation->pieces.items[rewriter->translation->pieces.count - 1];
}

/* After an .org, ca65 counts addresses through the source, but ld65 stores the bytes by segment.
   The name is a cheap local, since any other would end the scope of the source's own. */
static void check_place(Rewriter *rewriter)
{
    emit(rewriter, ".if .const(*)");
    emit(rewriter, "@" OWN_NAME "pc .set *");
    emit(rewriter, ".reloc");
    emit(rewriter, ".assert * = @" OWN_NAME "pc, warning, \"" MISPLACED "\"");
    emit(rewriter, ".org @" OWN_NAME "pc");
    emit(rewriter, ".endif");
}

static void note_bytes(Rewriter *rewriter)
{
    if (rewriter->may_be_misplaced && !rewriter->is_in_variables && !rewriter->habits.is_unchecked)
        check_place(rewriter);
    rewriter->may_be_misplaced = false;
    rewriter->has_bytes = true;
}

void note_code(Rewriter *rewriter)
{
    note_bytes(rewriter);
    current_piece(rewriter)->has_code = true;
    LIST_ADD(rewriter->translation->code_lines, rewriter->translation->places.count);
    rewriter->dummy_has_code = true;
}

void note_data(Rewriter *rewriter)
{
    note_bytes(rewriter);
    current_piece(rewriter)->has_data = true;
}

static void stop_skipping_space(Rewriter *rewriter)
{
    if (rewriter->is_skipping_space)
        emit(rewriter, ".popseg");
    rewriter->is_skipping_space = false;
}

/* An .org that was given for variables does not go on into the code. */
void change_segment(Rewriter *rewriter, bool is_for_variables)
{
    stop_skipping_space(rewriter);
    if (rewriter->has_variables_origin && !is_for_variables) {
        emit(rewriter, ".reloc");
        rewriter->has_variables_origin = false;
    }
    rewriter->is_in_variables = is_for_variables;
    rewriter->may_be_misplaced = true;
}

/* One that only renames the place. Space that is reserved before the load origin is not stored. */
static void emit_renaming(Rewriter *rewriter, const char *address)
{
    rewriter->has_variables_origin = rewriter->is_in_variables;
    rewriter->is_skipping_space = rewriter->origins < rewriter->habits.load_origin;
    if (rewriter->is_skipping_space) {
        emit(rewriter, ".pushseg");
        emit(rewriter, ".segment \"DUMMY\"");
    }
    emit(rewriter, ".org %s", address);
}

/* ca65's .org only renames the place where the next bytes go. A new segment moves them there. */
void emit_origin(Rewriter *rewriter, const char *address)
{
    Translation *translation = rewriter->translation;
    bool has_bytes = current_piece(rewriter)->has_code || current_piece(rewriter)->has_data;
    stop_skipping_space(rewriter);
    rewriter->origins++;
    rewriter->may_be_misplaced = rewriter->habits.keeps_bytes_together;
    if (!rewriter->has_bytes && !rewriter->is_in_variables)
        rewriter->load_origin = rewriter->origins;
    if (rewriter->habits.keeps_bytes_together &&
        rewriter->origins != rewriter->habits.load_origin) {
        emit_renaming(rewriter, address);
        return;
    }
    if (has_bytes && rewriter->habits.syntax == SYNTAX_MERLIN)
        warn_once(rewriter, "what follows is loaded at this address; Merlin itself would put it "
                            "straight after what came before");
    size_t number = 0;
    if (!rewriter->habits.keeps_bytes_together)
        number = LIST_ADD(translation->pieces, (Piece){0});
    translation->pieces.items[number].place = rewriter->place;
    translation->has_origin = true;
    emit(rewriter, OWN_NAME "piece%zu = %s", number, address);
    emit(rewriter, ".org " OWN_NAME "piece%zu", number);
    emit(rewriter, ".export " OWN_NAME "piece%zu", number);
    if (number > 0)
        emit(rewriter, ".segment \"PIECE%zu\"", number);
}

/* ca65's .align counts from the start of the segment, not from the origin. */
void emit_alignment(Rewriter *rewriter, const char *boundary)
{
    emit(rewriter, ".res ($10000 - *) .mod (%s)", boundary);
}

/* A DUM may follow another with no DEND between. Only ca65 knows which of them a DO leaves out. */
void begin_dummy(Rewriter *rewriter, const char *address)
{
    emit(rewriter, ".if !" IS_DUMMY);
    emit(rewriter, OWN_NAME "before .set *");
    emit(rewriter, ".pushseg");
    emit(rewriter, ".segment \"DUMMY\"");
    emit(rewriter, ".endif");
    emit(rewriter, IS_DUMMY " .set 1");
    emit(rewriter, ".org %s", address);
    rewriter->dummy = rewriter->place;
    rewriter->dummy_has_code = false;
}

void end_dummy(Rewriter *rewriter)
{
    emit(rewriter, ".if " IS_DUMMY);
    emit(rewriter, ".popseg");
    emit(rewriter, ".org " OWN_NAME "before");
    emit(rewriter, ".endif");
    emit(rewriter, IS_DUMMY " .set 0");
    rewriter->dummy = (SourcePlace){0};
}
