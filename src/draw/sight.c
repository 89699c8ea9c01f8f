#include "draw/sight.h"

#include "base/integers.h"

enum { CONTEXT = 2 };

static Index clamp(Index value, Index low, Index high)
{
    return max_int64(low, min_int64(value, high));
}

static Range hull_of_pins(const Extent *extent)
{
    Range hull = range_of_one(extent->pins[0]);
    for (int i = 1; i < extent->pin_count; i++)
        hull =
            (Range){min_int64(hull.from, extent->pins[i]), max_int64(hull.to, extent->pins[i] + 1)};
    return hull;
}

/* Where a view of `room` places starts that holds the range. With room for 20 and a range of 6, it
 * starts at 0, 10, 20 and so on. */
static Index leap_to(const Extent *extent, Range range, Index room)
{
    const Index context = min_int64(CONTEXT, (room - range_length(range)) / 2);
    const Index leap = max_int64(1, room - range_length(range) - 2 * context);
    return extent->all.from + max_int64(0, range.from - context - extent->all.from) / leap * leap;
}

/* For pins that fit into one. */
static Range one_part(const Extent *extent, Index room)
{
    const Range action = extent->action;
    const Range pins = hull_of_pins(extent);
    const bool fits = range_length(action) > 0 && range_length(action) <= room;
    Index first = leap_to(extent, fits ? action : pins, room);
    if (range_length(action) > room)
        first = clamp(first, action.from, action.to - room);
    first = clamp(first, pins.to - room, pins.from);
    first = clamp(first, extent->all.from, extent->all.to - room);
    return (Range){first, first + room};
}

/* The pins, each with `around` places on both sides. A break must hide two places or more. */
static Sight parts_around(const Extent *extent, Index around)
{
    Sight sight = {0};
    for (Index done = INT64_MIN;;) {
        Index pin = INT64_MAX;
        for (int i = 0; i < extent->pin_count; i++)
            pin = extent->pins[i] > done ? min_int64(pin, extent->pins[i]) : pin;
        if (pin == INT64_MAX)
            return sight;
        const Range part = {max_int64(extent->all.from, pin - around),
                            min_int64(extent->all.to, pin + 1 + around)};
        if (sight.count > 0 && part.from <= sight.parts[sight.count - 1].to + 1)
            sight.parts[sight.count - 1].to = part.to;
        else
            sight.parts[sight.count++] = part;
        done = pin;
    }
}

static Index places_of(Sight sight)
{
    Index places = sight.count - 1;
    for (int i = 0; i < sight.count; i++)
        places += range_length(sight.parts[i]);
    return places;
}

Sight sight_of(const Extent *extent, Index room)
{
    if (range_length(extent->all) <= room)
        return (Sight){{extent->all}, 1};
    Extent needed = *extent;
    if (needed.pin_count == 0)
        extent_pin(&needed, clamp(needed.action.from, needed.all.from, needed.all.to - 1));
    while (needed.pin_count > 1 && places_of(parts_around(&needed, 0)) > room)
        needed.pin_count--;
    if (range_length(hull_of_pins(&needed)) <= room)
        return (Sight){{one_part(&needed, room)}, 1};
    Index around = 0;
    while (places_of(parts_around(&needed, around + 1)) <= room)
        around++;
    return parts_around(&needed, around);
}

bool sight_has(const Sight *sight, Index index)
{
    for (int i = 0; i < sight->count; i++)
        if (range_has(sight->parts[i], index))
            return true;
    return false;
}

Range sight_span(const Sight *sight)
{
    return (Range){sight->parts[0].from, sight->parts[sight->count - 1].to};
}
