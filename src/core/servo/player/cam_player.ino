// Plays cam_tables.h on STEP/DIR drivers. Axis n has STEP on pin 2 + 2n and DIR on pin 3 + 2n.
// Nothing moves until it is told to, on the serial monitor at 115200 baud:
//   a digit   run that cycle, or change to it at the end of this one
//   s         stop at the end of this cycle
#if defined(__AVR__)
#include <avr/pgmspace.h>
#define CAM_ROM PROGMEM
template <typename T> T readRom(const T *address) {
  T value;
  memcpy_P(&value, address, sizeof value);
  return value;
}
#define CAM_READ_TICKS(address) readRom(address)
#define CAM_READ_PULSES(address) readRom(address)
#endif
#include "cam_player.h"

static_assert(CAM_CLOCK_HZ == 1000000, "This sketch keeps time with micros(): export the tables for a 1 MHz clock.");

static cam_player player;
static int8_t pointing[CAM_AXES];

static int stepPin(int axis) { return 2 + 2 * axis; }
static int directionPin(int axis) { return 3 + 2 * axis; }

void setup() {
  Serial.begin(115200);
  for (int axis = 0; axis < CAM_AXES; axis++) {
    pinMode(stepPin(axis), OUTPUT);
    pinMode(directionPin(axis), OUTPUT);
  }
}

static void obey(int command) {
  if (command == 's') player.wanted = 0;
  if (command < '0' || command > '9' || command - '0' >= CAM_CYCLES) return;
  if (player.cycle) player.wanted = &cam_cycles[command - '0'];
  else cam_start(&player, &cam_cycles[command - '0'], micros());
}

void loop() {
  if (Serial.available()) obey(Serial.read());
  // DIR changes as soon as the last pulse the other way is over, which gives the driver the whole gap to see it.
  for (int axis = 0; axis < CAM_AXES; axis++) {
    int8_t way = player.axes[axis].way;
    if (way == 0 || way == pointing[axis]) continue;
    digitalWrite(directionPin(axis), way > 0 ? HIGH : LOW);
    pointing[axis] = way;
  }
  int axis;
  if (cam_poll(&player, micros(), &axis)) {
    digitalWrite(stepPin(axis), HIGH);
    delayMicroseconds(3);
    digitalWrite(stepPin(axis), LOW);
  }
}
