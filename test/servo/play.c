/* Plays CYCLES cycles against a clock that wraps, changing to table 1 after CHANGE of them if that is given.
   Prints each cycle's end tick and counts, and for the first and the last cycle every pulse. */
#include <stdio.h>
#include <stdlib.h>
#include "cam_player.h"

int main(int count, char **words) {
  const uint32_t start = 4000000000u, cycles = (uint32_t)atol(words[1]);
  unsigned long long elapsed = 0;
  long long position[CAM_AXES] = {0};
  cam_player player;
  cam_start(&player, &cam_cycles[0], start);
  while (player.cycle) {
    uint32_t cycle = player.cycles;
    int axis, way;
    if (count > 2 && cycle + 1 == (uint32_t)atol(words[2])) player.wanted = &cam_cycles[CAM_CYCLES - 1];
    if (cycle + 1 == cycles) player.wanted = 0;
    elapsed += (uint32_t)(cam_next(&player) - start - (uint32_t)elapsed);
    way = cam_poll(&player, start + (uint32_t)elapsed, &axis);
    if (way) {
      position[axis] += way;
      if (cycle == 0 || cycle + 1 == cycles) printf("pulse %u %d %llu %lld\n", cycle, axis, elapsed, position[axis]);
    } else {
      printf("end %llu", elapsed);
      for (axis = 0; axis < CAM_AXES; axis++) printf(" %lld", position[axis]);
      printf("\n");
    }
  }
  return 0;
}
