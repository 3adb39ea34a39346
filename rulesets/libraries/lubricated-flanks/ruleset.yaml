format: 1
id: lubricated-flanks
kind: library
title: Rules shared by the methods for scuffing and micropitting
summary: The load factors, taken from ISO 6336, and the properties of a pair of steel flanks in oil.
extends: [sliding-contact]
borrows: [iso-6336]
files: [load.yaml, flanks.yaml]

scope:
  - when: iso_6336.family.pinion == "steel" and iso_6336.family.gear == "steel"
    else: Only pairs of gear steels are covered, and this one is {kind.pinion} on {kind.gear}.
