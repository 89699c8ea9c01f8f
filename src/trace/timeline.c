#include "trace/timeline.h"

#include "base/integers.h"
#include "trace/roles.h"
#include "trace/tables.h"

enum { CHECKPOINT_INTERVAL = 256 };

/* Matches and spurious hits are kept like two more tables, with a cell for each shift. */
enum { TRACK_MATCHES = MOST_TABLES, TRACK_SPURIOUS, TRACK_COUNT };

/* Indices of events, by cell and then by time. */
typedef ARRAY(uint32_t) Track;

struct Timeline {
    Recording recording;
    State *checkpoints;
    size_t checkpoint_count;
    Tally tally;
    Track tracks[TRACK_COUNT];
    size_t begun_by[TRACK_COUNT]; /* the step after a track's first event, or 0 */
    Index longest_match;
    Index columns[MOST_TABLES]; /* a search of a track would lay its table out at each probe */
};

static TableCell place_of(const Timeline *timeline, size_t index)
{
    const Event *event = timeline_event(timeline, index);
    if (event->type == EVENT_MATCH)
        return (TableCell){TRACK_MATCHES, event->shift};
    if (event->type == EVENT_SPURIOUS)
        return (TableCell){TRACK_SPURIOUS, event->shift};
    if (event->type == EVENT_WRITE)
        return (TableCell){event->table,
                           event->row * timeline->columns[event->table] + event->index};
    return cell_filled_by(timeline_problem(timeline), event);
}

/* Cell and time in one number that sorts as a track does. The limits keep each within 32 bits. */
static uint64_t sort_key(Index cell, size_t index)
{
    return (uint64_t)cell << 32 | index;
}

static uint64_t key_at(const Timeline *timeline, const Track *track, size_t place)
{
    return sort_key(place_of(timeline, track->at[place]).cell, track->at[place]);
}

static int compare_keys(const void *left, const void *right)
{
    const uint64_t a = *(const uint64_t *)left;
    const uint64_t b = *(const uint64_t *)right;
    return (a > b) - (a < b);
}

static void sort_track(const Timeline *timeline, Track *track)
{
    /* The long tracks, those along the text, are in order already. */
    size_t sorted = 1;
    while (sorted < track->count &&
           key_at(timeline, track, sorted - 1) < key_at(timeline, track, sorted))
        sorted++;
    if (sorted >= track->count)
        return;
    uint64_t *keys = allocate(track->count, sizeof *keys);
    for (size_t i = 0; i < track->count; i++)
        keys[i] = key_at(timeline, track, i);
    qsort(keys, track->count, sizeof *keys, compare_keys);
    for (size_t i = 0; i < track->count; i++)
        track->at[i] = (uint32_t)keys[i];
    free(keys);
}

Timeline *timeline_create(Recording *recording)
{
    Timeline *timeline = allocate(1, sizeof *timeline);
    timeline->recording = *recording;
    *recording = (Recording){0};
    const size_t length = timeline_length(timeline);
    timeline->checkpoint_count = length / CHECKPOINT_INTERVAL + 1;
    timeline->checkpoints = allocate(timeline->checkpoint_count, sizeof(State));
    const Problem *problem = timeline_problem(timeline);
    for (int table = 0; table < MOST_TABLES && problem->algorithm->tables[table].name; table++)
        timeline->columns[table] = table_columns(problem, table);

    State state = timeline->checkpoints[0] = state_initial();
    for (size_t index = 0; index < length; index++) {
        state_apply(&state, problem, timeline_event(timeline, index));
        if ((index + 1) % CHECKPOINT_INTERVAL == 0)
            timeline->checkpoints[(index + 1) / CHECKPOINT_INTERVAL] = state;
        const int track = place_of(timeline, index).table;
        if (track != NO_TABLE)
            ARRAY_PUSH(&timeline->tracks[track], (uint32_t)index);
        if (track == TRACK_MATCHES)
            timeline->longest_match = max_int64(
                timeline->longest_match, match_length(problem, timeline_event(timeline, index)));
    }
    timeline->tally = state.tally;
    for (int track = 0; track < TRACK_COUNT; track++) {
        if (timeline->tracks[track].count > 0)
            timeline->begun_by[track] = timeline->tracks[track].at[0] + 1;
        sort_track(timeline, &timeline->tracks[track]);
    }
    return timeline;
}

Timeline *timeline_run(const ProblemSpec *spec, Error *error)
{
    Recording recording;
    return recording_make(&recording, spec, error) ? timeline_create(&recording) : NULL;
}

void timeline_free(Timeline *timeline)
{
    if (timeline == NULL)
        return;
    for (int track = 0; track < TRACK_COUNT; track++)
        free(timeline->tracks[track].at);
    free(timeline->checkpoints);
    recording_free(&timeline->recording);
    free(timeline);
}

const Recording *timeline_recording(const Timeline *timeline)
{
    return &timeline->recording;
}

const Problem *timeline_problem(const Timeline *timeline)
{
    return timeline->recording.problem;
}

size_t timeline_length(const Timeline *timeline)
{
    return timeline->recording.events.count;
}

const Event *timeline_event(const Timeline *timeline, size_t index)
{
    return &timeline->recording.events.at[index];
}

const Tally *timeline_tally(const Timeline *timeline)
{
    return &timeline->tally;
}

State timeline_state(const Timeline *timeline, size_t step)
{
    State state = timeline->checkpoints[step / CHECKPOINT_INTERVAL];
    for (size_t index = step - step % CHECKPOINT_INTERVAL; index < step; index++)
        state_apply(&state, timeline_problem(timeline), timeline_event(timeline, index));
    return state;
}

/* How many of the track's entries sort before `key`. */
static size_t count_before(const Timeline *timeline, const Track *track, uint64_t key)
{
    size_t low = 0;
    size_t high = track->count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (key_at(timeline, track, middle) < key)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* The latest event that has filled the cell by that step, or NULL. */
static const Event *filler_of(const Timeline *timeline, int table, Index cell, size_t step)
{
    if (table == NO_TABLE || cell < 0 || cell > INT32_MAX)
        return NULL;
    const Track *track = &timeline->tracks[table];
    const size_t before = count_before(timeline, track, sort_key(cell, step));
    if (before == 0 || place_of(timeline, track->at[before - 1]).cell != cell)
        return NULL;
    return timeline_event(timeline, track->at[before - 1]);
}

bool timeline_cell(const Timeline *timeline, int table, Index cell, size_t step, int64_t *value)
{
    const Event *filler = filler_of(timeline, table, cell, step);
    if (filler != NULL)
        *value = filler->value;
    return filler != NULL;
}

Index timeline_rows_used(const Timeline *timeline, int table)
{
    const Layout layout = table_layout(timeline_problem(timeline), table);
    Index rows = layout.rows.length;
    while (layout.rows.numbers != NULL && rows > 1 &&
           filler_of(timeline, table, (rows - 1) * layout.columns.length,
                     timeline_length(timeline)) == NULL)
        rows--;
    return rows;
}

bool timeline_has_begun(const Timeline *timeline, int table, size_t step)
{
    return timeline->begun_by[table] != 0 && timeline->begun_by[table] <= step;
}

bool timeline_has_match(const Timeline *timeline, Index shift, size_t step)
{
    return timeline_cell(timeline, TRACK_MATCHES, shift, step, &(int64_t){0});
}

bool timeline_has_spurious(const Timeline *timeline, Index shift, size_t step)
{
    return timeline_cell(timeline, TRACK_SPURIOUS, shift, step, &(int64_t){0});
}

Index timeline_match_length(const Timeline *timeline, Index shift, size_t step)
{
    const Event *match = filler_of(timeline, TRACK_MATCHES, shift, step);
    return match != NULL ? match_length(timeline_problem(timeline), match) : 0;
}

bool timeline_is_covered(const Timeline *timeline, Index index, size_t step)
{
    const Problem *problem = timeline_problem(timeline);
    const Track *track = &timeline->tracks[TRACK_MATCHES];
    const Index leftmost = max_int64(0, index - timeline->longest_match + 1);
    for (size_t place = count_before(timeline, track, sort_key(leftmost, 0)); place < track->count;
         place++) {
        const Event *match = timeline_event(timeline, track->at[place]);
        if (match->shift > index)
            break;
        if (track->at[place] < step && index < match->shift + match_length(problem, match))
            return true;
        if (algorithm_has_window(problem->algorithm)) /* it moves right, so the rest come later */
            break;
    }
    return false;
}

size_t timeline_landmark(const Timeline *timeline, Landmark landmark, size_t rank)
{
    size_t low = 0; /* the last checkpoint that has not passed it */
    size_t high = timeline->checkpoint_count;
    while (high - low > 1) {
        const size_t middle = low + (high - low) / 2;
        if (timeline->checkpoints[middle].landmarks[landmark] <= rank)
            low = middle;
        else
            high = middle;
    }
    State state = timeline->checkpoints[low];
    size_t index = low * CHECKPOINT_INTERVAL;
    for (; index < timeline_length(timeline); index++) {
        state_apply(&state, timeline_problem(timeline), timeline_event(timeline, index));
        if (state.landmarks[landmark] > rank)
            break;
    }
    return index;
}
