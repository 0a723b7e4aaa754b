#include "steps_receiver.h"

#include <string.h>

enum { FLAG = 0x7E, ESCAPE = 0x7D, VERSION = 1, REPLY = 0x80 };
enum { HELLO = 1, QUEUE, STATUS, STOP };
enum { OK, FULL, NOT_OPEN, OUT_OF_ORDER, MALFORMED };
enum { PERIOD = 0x80, PEN, SLICE, ANGLE };

/* CRC-16/CCITT-FALSE, a byte at a time and without a table. */
static uint16_t check(const uint8_t *bytes, uint8_t count) {
  uint16_t crc = 0xFFFF;
  while (count--) {
    uint16_t x = (uint16_t)((crc >> 8) ^ *bytes++);
    x ^= x >> 4;
    crc = (uint16_t)((crc << 8) ^ (x << 12) ^ (x << 5) ^ x);
  }
  return crc;
}

static uint16_t held(const steps_receiver *r) { return (uint16_t)(r->head - r->tail); }

static uint8_t *put(uint8_t *at, uint32_t value, uint8_t count) {
  for (; count > 0; count--, value >>= 8) *at++ = (uint8_t)value;
  return at;
}

static void reply(const steps_receiver *r, uint8_t request, uint8_t result) {
  uint8_t frame[20], *end = frame, *at;
  *end++ = r->frame[0];
  *end++ = request | REPLY;
  *end++ = result;
  end = put(end, (uint32_t)(STEPS_QUEUE - held(r)), 2);
  if (request == HELLO) {
    *end++ = VERSION;
    end = put(end, r->max_rate, 4);
  } else {
    end = put(end, r->finished, 4);
    end = put(end, (uint32_t)r->position[0], 4);
    end = put(end, (uint32_t)r->position[1], 4);
  }
  end = put(end, check(frame, (uint8_t)(end - frame)), 2);
  steps_on_send(FLAG);
  for (at = frame; at < end; at++) {
    uint8_t special = *at == FLAG || *at == ESCAPE;
    if (special) steps_on_send(ESCAPE);
    steps_on_send(special ? *at ^ 0x20 : *at);
  }
  steps_on_send(FLAG);
}

/* Bytes in the operation that starts with `code`, or 0 if there is no such operation. */
static uint8_t size_of(uint8_t code) {
  if (code < 0x20) return (code & 3) != 2 && (code >> 2 & 3) != 2;
  return code == PERIOD || code == PEN ? 4 : code == SLICE ? 7 : code == ANGLE ? 5 : 0;
}

/* A frame is taken whole or not at all. */
static uint8_t enqueue(steps_receiver *r, const uint8_t *bytes, uint8_t count) {
  uint8_t at = 0;
  while (at < count && size_of(bytes[at])) at = (uint8_t)(at + size_of(bytes[at]));
  if (at != count) return MALFORMED;
  if (count > STEPS_QUEUE - held(r)) return FULL;
  while (count--) r->queue[r->head++ % STEPS_QUEUE] = *bytes++;
  return OK;
}

static void halt(steps_receiver *r) {
  r->tail = r->head;
  r->size = r->running = 0;
  r->ticks_left = 0;
  steps_on_pen(0);
}

static uint8_t obey(steps_receiver *r, uint8_t sequence, uint8_t request, uint8_t count) {
  uint8_t result;
  if (request == HELLO || request == STOP) {
    halt(r);
    r->open = request == HELLO;
    if (request == STOP) return OK;
    r->sequence = sequence;
    r->position[0] = r->position[1] = 0;
    r->finished = r->phi = r->phi_increment = 0;
    r->period = 1000;
    return OK;
  }
  if (!r->open) return NOT_OPEN;
  if (request != QUEUE && request != STATUS) return MALFORMED;
  if (sequence == r->sequence) return OK; /* Our reply was lost: say it again, and do nothing twice. */
  if (sequence != (uint8_t)(r->sequence + 1)) return OUT_OF_ORDER;
  result = request == QUEUE ? enqueue(r, r->frame + 2, count) : (uint8_t)OK;
  if (result == OK) r->sequence = sequence;
  return result;
}

void steps_init(steps_receiver *r, uint32_t max_rate) {
  memset(r, 0, sizeof *r);
  r->max_rate = max_rate;
}

void steps_receive(steps_receiver *r, uint8_t byte) {
  if (byte == FLAG) {
    uint8_t body = (uint8_t)(r->length - 2);
    if (!r->spoilt && r->length >= 4 && check(r->frame, body) == (r->frame[body] | (uint16_t)r->frame[body + 1] << 8)) {
      reply(r, r->frame[1], obey(r, r->frame[0], r->frame[1], (uint8_t)(body - 2)));
    }
    r->length = r->escaped = r->spoilt = 0;
  } else if (byte == ESCAPE) {
    r->escaped = 1;
  } else if (r->length == STEPS_FRAME) {
    r->spoilt = 1;
  } else {
    r->frame[r->length++] = r->escaped ? byte ^ 0x20 : byte;
    r->escaped = 0;
  }
}

static uint32_t field(const steps_receiver *r, uint8_t offset, uint8_t count) {
  uint32_t value = 0;
  while (count--) value = value << 8 | r->queue[(uint16_t)(r->tail + offset + count) % STEPS_QUEUE];
  return value;
}

static int32_t with_sign(uint32_t value, uint32_t range) {
  return value < range / 2 ? (int32_t)value : (int32_t)value - (int32_t)range;
}

static void spread(steps_receiver *r, uint32_t microseconds, int32_t first, int32_t second) {
  uint8_t axis;
  r->ticks = 1;
  for (axis = 0; axis < 2; axis++) {
    int32_t steps = axis ? second : first;
    r->direction[axis] = steps < 0 ? -1 : 1;
    r->steps[axis] = (uint16_t)(steps < 0 ? -steps : steps);
    if (r->steps[axis] > r->ticks) r->ticks = r->steps[axis];
  }
  r->sum[0] = r->sum[1] = r->ticks / 2u;
  r->ticks_left = r->ticks;
  r->wait = r->ticks > 1 ? microseconds / r->ticks : microseconds;
  r->spare = microseconds - r->wait * r->ticks;
  r->spare_sum = 0;
  r->due += r->wait;
}

static void begin(steps_receiver *r) {
  uint8_t code = (uint8_t)field(r, 0, 1);
  r->size = size_of(code);
  if (code == PERIOD) r->period = field(r, 1, 3);
  else if (code == ANGLE) r->phi_increment = field(r, 1, 4);
  else if (code == SLICE) spread(r, field(r, 1, 2) * 1000, with_sign(field(r, 3, 2), 65536), with_sign(field(r, 5, 2), 65536));
  else if (code == PEN) {
    steps_on_pen(field(r, 1, 1) != 0);
    spread(r, field(r, 2, 2) * 1000, 0, 0);
  } else {
    if (code & 0x10) steps_on_phi(r->phi += r->phi_increment);
    if (code & 0x0F) spread(r, r->period, with_sign(code & 3u, 4), with_sign(code >> 2 & 3u, 4));
  }
}

static void tick(steps_receiver *r) {
  int8_t step[2];
  uint8_t axis;
  for (axis = 0; axis < 2; axis++) {
    r->sum[axis] += r->steps[axis];
    step[axis] = r->sum[axis] >= r->ticks ? r->direction[axis] : 0;
    if (step[axis]) r->sum[axis] -= r->ticks;
    r->position[axis] += step[axis];
  }
  if (step[0] || step[1]) steps_on_step(step[0], step[1]);
  /* The microseconds that the division left over are handed out one at a time, so a slice lasts exactly its time. */
  r->spare_sum += r->spare;
  if (r->spare_sum >= r->ticks) r->spare_sum -= r->ticks, r->due++;
  if (--r->ticks_left > 0) r->due += r->wait;
}

void steps_run(steps_receiver *r, uint32_t now) {
  if (r->ticks_left > 0) {
    if (now - r->due >= 0x80000000u) return;
    tick(r);
  }
  while (r->ticks_left == 0) {
    r->tail = (uint16_t)(r->tail + r->size);
    r->finished += r->size;
    r->size = 0;
    if (held(r) == 0) {
      r->running = 0;
      return;
    }
    /* After a rest the clock starts afresh: catching up would be a burst that no motor could follow. */
    if (!r->running) r->due = now;
    r->running = 1;
    begin(r);
  }
}
