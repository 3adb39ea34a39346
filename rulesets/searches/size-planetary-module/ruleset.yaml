format: 1
id: size-planetary-module
kind: sizing
title: Module of a planetary stage
summary: The teeth and shifts stay as they are. The centre distance and the stated tips and rims grow with the module.
extends: [sizing]
files: [search.yaml]
