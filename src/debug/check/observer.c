#include "debug/check/observer.h"

#include <stdlib.h>

void observer_report_again(Observer *observer)
{
    observer->reported.count = 0;
}

void observer_forget_machine(Observer *observer)
{
    free(observer->written.times);
    observer->written = (Written){0};
    observer_report_again(observer);
    observer->generation = 0;
}

void observer_note_time(Observer *observer, uint64_t cycle)
{
    Written *written = &observer->written;
    if (cycle < observer->cycle) {
        while (observer->reported.count > 0 &&
               observer->reported.items[observer->reported.count - 1].cycle > cycle)
            observer->reported.count--;
        written->whole_to = MIN(written->whole_to, cycle);
        for (size_t i = 0; written->times && i < PHYSICAL_ROM; i++)
            if (written->times[i] > cycle + 1)
                written->times[i] = 0;
    }
    observer->cycle = cycle;
}

void coverage_free(Coverage *coverage)
{
    free(coverage->sites.items);
    free(coverage->first_site);
    free(coverage->site_now);
    free(coverage->basic_lines);
    free(coverage->programs.items);
    *coverage = (Coverage){0};
}

void observer_free(Observer *observer)
{
    coverage_free(&observer->coverage);
    free(observer->written.times);
    free(observer->reported.items);
}
