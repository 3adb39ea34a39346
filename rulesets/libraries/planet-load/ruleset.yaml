format: 1
id: planet-load
kind: library
title: The force on the most heavily loaded planet
summary: For methods whose own equations have no factor for the unequal sharing of the load between planets.
extends: [inputs]
uses: [geometry]
files: [forces.yaml]
