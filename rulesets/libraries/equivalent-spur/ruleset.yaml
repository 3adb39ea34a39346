format: 1
id: equivalent-spur
kind: library
title: A bevel pair as spur gears
summary: Lets a method for spur gears rate a straight bevel pair as its equivalent spur gears at mid-face.
extends: [bridges]
files: [bevel.yaml]
