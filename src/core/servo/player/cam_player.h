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
  uint32_t due;   /* when the next pulse is to be made */
  int8_t way;     /* its direction, known early for the DIR pin; 0 once the cycle has no more */
  uint32_t row;   /* the next row to read */
  uint32_t left;  /* pulses that remain in the current row */
  uint32_t count, stride, excess, slip; /* share the row's ticks out among its pulses */
  uint32_t owed;  /* of a pulse, over carry.under, which every table shares */
  int8_t carrying;
} cam_axis;

typedef struct {
  const cam_cycle *cycle;
  const cam_cycle *wanted; /* set it to change tables at the cycle's end, or to 0 to stop there */
  uint32_t end;            /* when this cycle ends */
  uint32_t spare;          /* of a tick, over the cycle's spare.under */
  uint32_t cycles;         /* completed */
  cam_axis axes[CAM_AXES];
} cam_player;

static void cam_seek(cam_player *player, int index) {
  const cam_table *table = &player->cycle->tables[index];
  cam_axis *axis = &player->axes[index];
  while (axis->left == 0) {
    uint32_t ticks;
    int32_t pulses;
    if (axis->row == table->rows) {
      /* The part of a pulse that each index is short has added up to a whole one: make it midway to the end. */
      axis->way = axis->carrying ? table->way : 0;
      axis->due += (player->end - axis->due + 1) / 2;
      axis->carrying = 0;
      return;
    }
    ticks = CAM_READ_TICKS(&table->ticks[axis->row]);
    pulses = CAM_READ_PULSES(&table->pulses[axis->row]);
    axis->row++;
    if (pulses == 0) {
      axis->due += ticks;
      continue;
    }
    axis->way = pulses > 0 ? 1 : -1;
    axis->left = axis->count = (uint32_t)(pulses > 0 ? pulses : -pulses);
    axis->stride = axis->count == 1 ? ticks : ticks / axis->count;
    axis->excess = ticks - axis->stride * axis->count;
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
    cam_fraction carry = next->tables[index].carry;
    if (!last) axis->owed = carry.under / 2;
    axis->carrying = (int8_t)cam_overflows(&axis->owed, carry);
    axis->due = start;
    axis->row = axis->left = 0;
    cam_seek(player, index);
  }
}

/* Starts a cycle at `now`. The axes have to stand where cam_tables.h says that they start. */
static void cam_start(cam_player *player, const cam_cycle *cycle, uint32_t now) {
  player->cycle = 0;
  player->wanted = cycle;
  player->cycles = 0;
  cam_begin(player, now);
}

static int cam_earliest(const cam_player *player) {
  int index, first = -1;
  for (index = 0; index < CAM_AXES; index++) {
    const cam_axis *axis = &player->axes[index];
    if (axis->way && (first < 0 || (int32_t)(axis->due - player->axes[first].due) < 0)) first = index;
  }
  return first;
}

/* When cam_poll next has something to do: the value for a timer's compare register. */
static inline uint32_t cam_next(const cam_player *player) {
  int first = cam_earliest(player);
  return first < 0 ? player->end : player->axes[first].due;
}

/* Returns the direction, 1 or -1, of one pulse that is due by `now`, and puts its axis in `axis`; or returns 0. */
static int cam_poll(cam_player *player, uint32_t now, int *axis) {
  int first, way;
  if (!player->cycle) return 0;
  first = cam_earliest(player);
  if (first < 0) {
    if ((int32_t)(now - player->end) < 0) return 0;
    player->cycles++;
    cam_begin(player, player->end);
    return 0;
  }
  if ((int32_t)(now - player->axes[first].due) < 0) return 0;
  way = player->axes[first].way;
  cam_seek(player, first);
  *axis = first;
  return way;
}

#endif
