// Plays cam_tables.h on STEP/DIR drivers. Axis n has STEP on pin 2 + 2n and DIR on pin 3 + 2n.
// Nothing moves until it is told to, on the serial monitor at 115200 baud:
//   0 to 9, a to f   run that cycle, or change to it at the end of this one
//   s                stop at the end of this cycle
// A board that falls behind its tables stops at the end of the cycle too, and says so.
#if defined(__AVR__)
#include <avr/pgmspace.h>
#define CAM_ROM PROGMEM
template <typename T> T readRom(const T *address) {
  return sizeof(T) == 1 ? (T)pgm_read_byte(address) : sizeof(T) == 2 ? (T)pgm_read_word(address) : (T)pgm_read_dword(address);
}
#define CAM_READ_TICKS(address) readRom(address)
#define CAM_READ_PULSES(address) readRom(address)
#endif
#include "cam_player.h"

static_assert(CAM_CLOCK_HZ == 1000000, "This sketch keeps time with micros(): export the tables for a 1 MHz clock.");
#if defined(NUM_DIGITAL_PINS)
static_assert(2 + 2 * CAM_AXES <= NUM_DIGITAL_PINS, "This board has too few pins for these axes.");
#endif
#if defined(__AVR__)
// On a larger AVR the tables would link, but these reads reach only the first 64 KB.
static_assert(CAM_TABLE_BYTES + 4000UL < (FLASHEND < 0xFFFF ? FLASHEND : 0xFFFF),
              "The tables are too large for this board: export them by the line-fit method.");
#endif

// Microseconds for which STEP is high, and by which a pulse may be late.
static const unsigned STEP_WIDTH = 3;
static const int32_t LATEST = 1000;

static cam_player player;
static int8_t pointing[CAM_AXES];
static bool behind;

static int stepPin(int axis) { return 2 + 2 * axis; }
static int directionPin(int axis) { return 3 + 2 * axis; }

#if defined(__AVR__)
// There, digitalWrite takes longer than working out the next pulse.
static volatile uint8_t *stepPorts[CAM_AXES];
static uint8_t stepMasks[CAM_AXES];

static void step(int axis) {
  *stepPorts[axis] |= stepMasks[axis];
  delayMicroseconds(STEP_WIDTH + 1);
  *stepPorts[axis] &= ~stepMasks[axis];
}
#else
static void step(int axis) {
  digitalWrite(stepPin(axis), HIGH);
  delayMicroseconds(STEP_WIDTH);
  digitalWrite(stepPin(axis), LOW);
}
#endif

void setup() {
  Serial.begin(115200);
  for (int axis = 0; axis < CAM_AXES; axis++) {
    pinMode(stepPin(axis), OUTPUT);
    pinMode(directionPin(axis), OUTPUT);
#if defined(__AVR__)
    stepPorts[axis] = portOutputRegister(digitalPinToPort(stepPin(axis)));
    stepMasks[axis] = digitalPinToBitMask(stepPin(axis));
#endif
  }
}

// DIR changes as soon as the last pulse the other way is over, which gives the driver the whole gap to see it.
static void point(int axis) {
  int8_t way = player.axes[axis].way;
  if (way == 0 || way == pointing[axis]) return;
  digitalWrite(directionPin(axis), way > 0 ? HIGH : LOW);
  pointing[axis] = way;
}

static void pointAll() {
  for (int axis = 0; axis < CAM_AXES; axis++) point(axis);
}

static void obey(int command) {
  if (command == 's') player.wanted = 0;
  int cycle = command >= 'a' ? command - 'a' + 10 : command <= '9' ? command - '0' : -1;
  if (cycle < 0 || cycle >= CAM_CYCLES || behind) return;
  if (player.cycle) player.wanted = &cam_cycles[cycle];
  // Starting a little ahead leaves time to set DIR.
  else cam_start(&player, &cam_cycles[cycle], micros() + 1000);
  pointAll();
}

// Makes every pulse that is due.
static void play() {
  while (player.cycle) {
    uint32_t now = micros();
    int32_t late = now - cam_next(&player);
    if (late < 0) return;
    if (late > LATEST) {
      behind = true;
      player.wanted = 0;
    }
    int axis;
    if (!cam_poll(&player, now, &axis)) return pointAll();
    step(axis);
    point(axis);
  }
}

void loop() {
  if (Serial.available()) obey(Serial.read());
  play();
  if (behind && !player.cycle) {
    Serial.println("Stopped: this board cannot keep up. Use a larger pulse or a lower speed.");
    behind = false;
  }
}
