#!/usr/bin/env node
// A package manager links a command only if its file exists, and in a clone dist/ comes after the install.
import './dist/mocksmith.mjs'
