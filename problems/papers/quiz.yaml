# Each version has its choices in another order, and its key opens with a grid of answers.
kind: paper
title: Class Quiz
duration: 20 minutes
total: 15
versions: 2
from: {set: objective-bank, objective: true}
sections:
  - {title: Part A, marks: 1, count: 7}
  - {title: Part B, marks: 2, count: 4}
