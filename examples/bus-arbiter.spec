-- Properties of bus-arbiter.bench, over the names of its signals.

-- No device keeps the bus for ever. Without this line, device 0 can starve device 1.
FAIRNESS free

-- Holds: the devices never have the bus together.
INVARSPEC !(grant0 & grant1)

-- Holds: device 1 gets the bus, unless it gives up.
CTLSPEC AG (request1 -> AF (grant1 | !request1))

-- Fails: a device may give up before its turn comes.
CTLSPEC AG (request1 -> AF grant1)

-- Holds: each device can always get the bus again.
CTLSPEC AG (EF grant0 & EF grant1)
