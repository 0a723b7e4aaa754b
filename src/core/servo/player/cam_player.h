/* Plays the tables of cam_tables.h against one free-running 32-bit clock. C99, no allocation, no floating point.
   Every pulse has its own time on that clock, so a late call delays a pulse and never the ones after it. */
#ifndef CAM_PLAYER_H
#define CAM_PLAYER_H
#include "cam_tables.h"

/* Where tables in program memory need a special read, define these before including this file. */
#ifndef CAM_READ_TICKS
#define CAM_READ_TICKS(address) (*(address))
#define CAM_READ_PULSES(address) (*(address))
#endif

typedef struct {
  uint32_t due; /* when the next pulse is to be made */
  int8_t way;   /* its direction, known early for the DIR pin; 0 once the cycle has no more */
  const cam_ticks *ticks, *last; /* the next row to read, and the table's end */
  const cam_pulses *pulses;
  const cam_pulses *skipped; /* the row whose pulse this cycle leaves out, or 0 */
  uint32_t left;             /* pulses that remain in the current row */
  uint32_t count, stride, excess, slip; /* share the row's ticks out among its pulses */
  uint32_t ahead;            /* of a pulse, over excess.under, which every table shares */
} cam_axis;

typedef struct {
  const cam_cycle *cycle;
  const cam_cycle *wanted; /* set it to change tables at the cycle's end, or to 0 to stop there */
  uint32_t end;            /* when this cycle ends */
  uint32_t spare;          /* of a tick, over the cycle's spare.under */
  uint32_t cycles;         /* completed */
  int first;               /* the axis whose pulse comes next, or -1 for the cycle's end */
  uint32_t next;           /* when that is */
  cam_axis axes[CAM_AXES];
} cam_player;

/* Moves an axis on to its next pulse. */
static void cam_seek(cam_axis *axis) {
  while (axis->left == 0) {
    cam_ticks ticks;
    cam_pulses pulses;
    if (axis->ticks == axis->last) {
      axis->way = 0;
      return;
    }
    ticks = CAM_READ_TICKS(axis->ticks);
    pulses = axis->pulses == axis->skipped ? 0 : CAM_READ_PULSES(axis->pulses);
    axis->ticks++;
    axis->pulses++;
    if (pulses) axis->way = pulses > 0 ? 1 : -1;
    if (pulses >= -1 && pulses <= 1) {
      axis->due += ticks;
      if (pulses) return;
      continue;
    }
    axis->left = axis->count = (uint32_t)(pulses > 0 ? pulses : -pulses);
    axis->stride = ticks / axis->count;
    axis->excess = ticks % axis->count;
    axis->slip = axis->count / 2;
  }
  axis->left--;
  axis->due += axis->stride;
  axis->slip += axis->excess;
  if (axis->slip >= axis->count) {
    axis->slip -= axis->count;
    axis->due++;
  }
}

/* Finds what comes next once, so that polling costs one comparison. */
static void cam_choose(cam_player *player) {
  int index, first = -1;
  uint32_t next = player->end;
  for (index = CAM_AXES - 1; index >= 0; index--) {
    const cam_axis *axis = &player->axes[index];
    if (!axis->way || (int32_t)(next - axis->due) < 0) continue;
    first = index;
    next = axis->due;
  }
  player->first = first;
  player->next = next;
}

/* Adds a fraction to a running remainder, and says whether that has made a whole. */
static int cam_overflows(uint32_t *remainder, cam_fraction fraction) {
  *remainder += fraction.over;
  if (*remainder < fraction.under) return 0;
  *remainder -= fraction.under;
  return 1;
}

static void cam_begin(cam_player *player, uint32_t start) {
  const cam_cycle *last = player->cycle, *next = player->wanted;
  int index;
  player->cycle = next;
  if (!next) return;
  if (next != last) player->spare = next->spare.under / 2;
  player->end = start + next->ticks + (uint32_t)cam_overflows(&player->spare, next->spare);
  for (index = 0; index < CAM_AXES; index++) {
    cam_axis *axis = &player->axes[index];
    const cam_table *table = &next->tables[index];
    if (!last) axis->ahead = table->excess.under / 2;
    axis->skipped = cam_overflows(&axis->ahead, table->excess) ? table->pulses + table->spare_row : 0;
    axis->ticks = table->ticks;
    axis->last = table->ticks + table->rows;
    axis->pulses = table->pulses;
    axis->due = start;
    axis->left = 0;
    cam_seek(axis);
  }
  cam_choose(player);
}

/* Starts a cycle at `now`. The axes have to stand where cam_tables.h says that they start. */
static void cam_start(cam_player *player, const cam_cycle *cycle, uint32_t now) {
  player->cycle = 0;
  player->wanted = cycle;
  player->cycles = 0;
  cam_begin(player, now);
}

/* When cam_poll next has something to do: the value for a timer's compare register. */
static inline uint32_t cam_next(const cam_player *player) { return player->next; }

/* Returns the direction, 1 or -1, of one pulse that is due by `now`, and puts its axis in `axis`; or returns 0. */
static int cam_poll(cam_player *player, uint32_t now, int *axis) {
  int way;
  if (!player->cycle || (int32_t)(now - player->next) < 0) return 0;
  if (player->first < 0) {
    player->cycles++;
    cam_begin(player, player->end);
    return 0;
  }
  *axis = player->first;
  way = player->axes[*axis].way;
  cam_seek(&player->axes[*axis]);
  cam_choose(player);
  return way;
}

#endif
