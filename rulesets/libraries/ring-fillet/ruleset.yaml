format: 1
id: ring-fillet
kind: library
title: The root fillet of a shaped ring
summary: >-
  The curve that the tip rounding of a pinion-type cutter leaves in a ring. A method that extends this library defines
  the ring's virtual number of teeth, `z_r.gear`, and picks its critical section by the angle `nu_F.gear`.
extends: [inputs]
uses: [geometry]
files: [cutter.yaml, fillet.yaml]
