/* The tables of a step cross a gateway as separate arguments, in the order of
 * step_arrays.m, because Octave copies a whole struct when C touches one field. */
#ifndef GW_STEP_ARGUMENTS_H
#define GW_STEP_ARGUMENTS_H

#include "gateway.h"
#include "node_step.h"

enum { GW_STEP_ARGUMENTS = 9 };

pr_node_step gw_node_step(const mxArray *const arguments[]);

#endif
