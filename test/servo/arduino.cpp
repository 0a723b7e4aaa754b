// Enough of an Arduino to run the sketch: it is told to start, then to stop, and its pins are counted.
// Its one argument is how many microseconds pass each time that the clock is read.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

enum { LOW, HIGH, OUTPUT };
static uint32_t now, slowness;
static int levels[40];
static long counts[40];

static uint32_t micros() { return now += slowness; }
static void delayMicroseconds(int wait) { now += wait; }
static void pinMode(int, int) {}
static void digitalWrite(int pin, int level) {
  if (pin % 2 == 0 && level == HIGH) counts[pin] += levels[pin + 1] == HIGH ? 1 : -1;
  levels[pin] = level;
}
static struct {
  int waiting;
  void begin(long) {}
  void println(const char *text) { puts(text); }
  bool available() { return waiting; }
  int read() {
    int command = waiting;
    waiting = 0;
    return command;
  }
} Serial;

#include "bags.ino"

static void runUntil(uint32_t time, int command) {
  for (Serial.waiting = command; now < time; now++) loop();
  printf("%ld %ld %ld\n", counts[2], counts[4], counts[6]);
}

int main(int, char **words) {
  slowness = atoi(words[1]);
  setup();
  runUntil(100000, 0);
  runUntil(101000 + 600000 + 508333, '0');
  runUntil(3000000, 's');
}
