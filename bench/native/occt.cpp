// Open CASCADE behind a C interface. Each function loops here, so that no call across the boundary is timed.
#include <Extrema_ExtPC.hxx>
#include <GCPnts_AbscissaPoint.hxx>
#include <GCPnts_QuasiUniformDeflection.hxx>
#include <GeomAdaptor_Curve.hxx>
#include <Geom_BSplineCurve.hxx>

#include <algorithm>
#include <cmath>

#include "occt_knots.hpp"

struct OcctCurve {
    Handle(Geom_BSplineCurve) spline;
    GeomAdaptor_Curve cached;
};

extern "C" {

OcctCurve* occt_new(int degree, int count, const double* knots, const gp_Pnt* points, const double* weights) {
    OcctKnots distinct(knots, count + degree + 1);
    Handle(Geom_BSplineCurve) spline = new Geom_BSplineCurve(
        TColgp_Array1OfPnt(points[0], 1, count), TColStd_Array1OfReal(weights[0], 1, count),
        distinct.values(), distinct.multiplicities(), degree);
    return new OcctCurve{spline, GeomAdaptor_Curve(spline)};
}

void occt_free(OcctCurve* curve) { delete curve; }

void occt_points(OcctCurve* curve, int count, const double* t, gp_Pnt* points) {
    const Geom_BSplineCurve& spline = *curve->spline;
    for (int i = 0; i < count; i++) spline.D0(t[i], points[i]);
}

void occt_cached_points(OcctCurve* curve, int count, const double* t, gp_Pnt* points) {
    for (int i = 0; i < count; i++) curve->cached.D0(t[i], points[i]);
}

void occt_derivatives(OcctCurve* curve, int count, const double* t, int order, gp_Pnt* points, gp_Vec* rates) {
    const Geom_BSplineCurve& spline = *curve->spline;
    for (int i = 0; i < count; i++) {
        if (order == 1) spline.D1(t[i], points[i], rates[i]);
        else spline.D2(t[i], points[i], rates[2 * i], rates[2 * i + 1]);
    }
}

void occt_cached_derivatives(OcctCurve* curve, int count, const double* t, int order, gp_Pnt* points, gp_Vec* rates) {
    for (int i = 0; i < count; i++) {
        if (order == 1) curve->cached.D1(t[i], points[i], rates[i]);
        else curve->cached.D2(t[i], points[i], rates[2 * i], rates[2 * i + 1]);
    }
}

// Extrema_ExtPC lists the feet of perpendiculars; the nearest point is one of those, or an end.
void occt_distances(OcctCurve* curve, int count, const gp_Pnt* points, double* distances) {
    Extrema_ExtPC search;
    search.Initialize(curve->cached, curve->cached.FirstParameter(), curve->cached.LastParameter());
    for (int i = 0; i < count; i++) {
        search.Perform(points[i]);
        double first, last;
        gp_Pnt start, end;
        search.TrimmedSquareDistances(first, last, start, end);
        double least = std::min(first, last);
        for (int k = 1; search.IsDone() && k <= search.NbExt(); k++) least = std::min(least, search.SquareDistance(k));
        distances[i] = std::sqrt(least);
    }
}

double occt_length(OcctCurve* curve, double tolerance) { return GCPnts_AbscissaPoint::Length(curve->cached, tolerance); }

int occt_flatten(OcctCurve* curve, double tolerance, int room, double* parameters) {
    GCPnts_QuasiUniformDeflection vertices(curve->cached, tolerance);
    for (int i = 0; i < std::min(room, vertices.NbPoints()); i++) parameters[i] = vertices.Parameter(i + 1);
    return vertices.NbPoints();
}

}
