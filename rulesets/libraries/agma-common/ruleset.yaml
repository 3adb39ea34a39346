format: 1
id: agma-common
kind: library
title: Rules shared by the AGMA methods for cylindrical gears
summary: The geometry factors of AGMA 908, the allowable stress numbers and the life curves.
extends: [agma-basics, ring-fillet]
files: [pitting-geometry.yaml, critical-section.yaml, bending-geometry.yaml, bending-strength.yaml,
  contact-strength.yaml, life.yaml, ring-and-rack.yaml, internal.yaml, ring-root.yaml, rack.yaml, rack-root.yaml,
  alternatives.yaml]
