kind: table
name: gear-grades
title: the table of grades of accuracy for gear teeth
source: Bhandari, Design of Machine Elements, chapter 17
# The error of one wheel, in micrometres, is base + slope (m + 0.25 √d), with the module m and the pitch diameter d in mm.
columns: {grade: text, base: number, slope: number}
rows:
  - [1, 0.8, 0.06]
  - [2, 1.25, 0.1]
  - [3, 2, 0.16]
  - [4, 3.2, 0.25]
  - [5, 5, 0.4]
  - [6, 8, 0.63]
  - [7, 11, 0.9]
  - [8, 16, 1.25]
  - [9, 22, 1.8]
  - [10, 32, 2.5]
  - [11, 45, 3.55]
  - [12, 63, 5]
