"""A control on a pseudo-terminal, which has no baud rate: the wire is modelled here. Prints its path, then its figures."""
import json
import os
import select
import time
import tty

CHARACTER = 11 / 9600
master, slave = os.openpty()
tty.setraw(slave)
print(os.ttyname(slave), flush=True)

count, marks, free_at, began, held_at, held_for, next_hold, overruns = 0, 0, 0, None, None, 0, 1000, []
while marks < 2:
    readable = select.select([master], [], [], 0.0005 if began else 0.2)[0]
    now = time.monotonic()
    if readable:
        data = os.read(master, 4096)
        began = began or now
        count, marks = count + len(data), marks + data.count(b"%")
        free_at = max(free_at, now) + len(data) * CHARACTER
        if held_at:
            overruns[-1] += len(data)
    if not began or held_at and now - held_at > 0.2:
        held_for += max(0, now - free_at) if began else 0
        held_at = None
        os.write(master, b"\x11")
    elif not held_at and count > next_hold:
        os.write(master, b"\x13")
        held_at, next_hold = now, next_hold + 1000
        overruns.append(max(0, -int((now - free_at) // CHARACTER)))

os.write(master, b"\x13")
print(json.dumps({"share": count * CHARACTER / (free_at - began - held_for), "overrun": max(overruns)}), flush=True)
time.sleep(1)
