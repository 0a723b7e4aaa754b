/* The receiving end of Camwright's `steps` protocol, in C99 with no heap. MIT licence.
 *
 * Give every byte from the serial line to steps_receive(), call steps_run() as often as you can, and define the four
 * steps_on_... functions for your machine. Call both from one loop, never from an interrupt. */
#ifndef STEPS_RECEIVER_H
#define STEPS_RECEIVER_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define STEPS_QUEUE 512 /* bytes of operations held; a power of two, from 128 to 32768 */
#define STEPS_FRAME 124 /* sequence number, request, 120 bytes of operations, check */

typedef struct {
  uint32_t max_rate; /* steps a second that the loop can keep up on each axis */
  int32_t position[2];
  uint32_t phi, phi_increment; /* in 2^-32 of a turn */
  uint32_t finished;           /* bytes of operations carried out since HELLO */

  uint8_t frame[STEPS_FRAME], length, escaped, spoilt;
  uint8_t open, sequence;

  uint8_t queue[STEPS_QUEUE];
  uint16_t head, tail;

  /* The operation in hand: `ticks` equal waits, over which each axis spreads its steps. */
  uint8_t size, running;
  uint32_t period, due, wait, spare, spare_sum;
  uint16_t ticks, ticks_left, steps[2];
  uint32_t sum[2];
  int8_t direction[2];
} steps_receiver;

void steps_init(steps_receiver *r, uint32_t max_rate);
void steps_receive(steps_receiver *r, uint8_t byte);
/* `now` is a clock in microseconds, which may wrap. At most one step is made on each axis in a call. */
void steps_run(steps_receiver *r, uint32_t now);

void steps_on_send(uint8_t byte);
void steps_on_step(int8_t first, int8_t second); /* each -1, 0 or 1: x and y, or slide and turntable */
void steps_on_pen(uint8_t down);
void steps_on_phi(uint32_t phi); /* the cam angle that the pen has reached */

#ifdef __cplusplus
}
#endif
#endif
