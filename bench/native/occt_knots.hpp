#pragma once

#include <TColStd_Array1OfInteger.hxx>
#include <TColStd_Array1OfReal.hxx>

#include <vector>

// A full knot vector as Open CASCADE takes it: the distinct values, and how often each occurs.
struct OcctKnots {
    std::vector<double> distinct;
    std::vector<int> counts;

    OcctKnots(const double* knots, int length) {
        for (int i = 0; i < length; i++) {
            if (i == 0 || knots[i] != knots[i - 1]) {
                distinct.push_back(knots[i]);
                counts.push_back(0);
            }
            counts.back()++;
        }
    }

    TColStd_Array1OfReal values() const { return {distinct[0], 1, int(distinct.size())}; }

    TColStd_Array1OfInteger multiplicities() const { return {counts[0], 1, int(counts.size())}; }
};
