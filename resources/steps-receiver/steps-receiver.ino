// Camwright's `steps` protocol on an Arduino Uno with two step/direction drivers and a servo to lift the pen.
// The pins are those of the common CNC shield. MIT licence.
#include <Servo.h>

#include "steps_receiver.h"

const uint8_t STEP_PIN[2] = {2, 3}, DIRECTION_PIN[2] = {5, 6}, ENABLE_PIN = 8, SERVO_PIN = 11;
const bool REVERSED[2] = {false, false};
const int PEN_UP_DEGREES = 90, PEN_DOWN_DEGREES = 40;
const uint32_t MAX_RATE = 4000;

steps_receiver receiver;
Servo pen;

void steps_on_send(uint8_t byte) { Serial.write(byte); }
void steps_on_pen(uint8_t down) { pen.write(down ? PEN_DOWN_DEGREES : PEN_UP_DEGREES); }
void steps_on_phi(uint32_t) {}

void steps_on_step(int8_t first, int8_t second) {
  const int8_t step[2] = {first, second};
  for (uint8_t axis = 0; axis < 2; axis++) {
    if (step[axis]) digitalWrite(DIRECTION_PIN[axis], (step[axis] > 0) != REVERSED[axis]);
  }
  delayMicroseconds(5);  // Drivers want the direction settled before the pulse.
  for (uint8_t axis = 0; axis < 2; axis++) digitalWrite(STEP_PIN[axis], step[axis] != 0);
  delayMicroseconds(3);
  for (uint8_t axis = 0; axis < 2; axis++) digitalWrite(STEP_PIN[axis], LOW);
}

void setup() {
  for (uint8_t axis = 0; axis < 2; axis++) {
    pinMode(STEP_PIN[axis], OUTPUT);
    pinMode(DIRECTION_PIN[axis], OUTPUT);
  }
  pinMode(ENABLE_PIN, OUTPUT);
  digitalWrite(ENABLE_PIN, LOW);
  pen.attach(SERVO_PIN);
  steps_on_pen(0);
  steps_init(&receiver, MAX_RATE);
  Serial.begin(115200);
}

void loop() {
  while (Serial.available()) steps_receive(&receiver, Serial.read());
  steps_run(&receiver, micros());
}
