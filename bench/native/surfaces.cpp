// A surface in Open CASCADE and in SISL behind a C interface, each on its fastest path. The loops run here.
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <BRep_Tool.hxx>
#include <GeomAPI_IntSS.hxx>
#include <BRepGProp.hxx>
#include <Extrema_ExtPS.hxx>
#include <GProp_GProps.hxx>
#include <GeomAdaptor_Surface.hxx>
#include <Geom_BSplineSurface.hxx>
#include <Poly_Triangulation.hxx>
#include <TopoDS_Face.hxx>

#include <algorithm>
#include <cmath>
#include <memory>
#include <vector>

#include <sisl.h>

#include "occt_knots.hpp"

struct PeerSurface {
    Handle(Geom_BSplineSurface) spline;
    GeomAdaptor_Surface cached;
    SISLSurf* sisl;  // Its first direction is v, so that its net has the same order.
    std::unique_ptr<Extrema_ExtPS> search;  // Made on first use, and then reused.
};

extern "C" {

PeerSurface* surface_new(
    int degree_u, int degree_v, int count_u, int count_v, double* knots_u, double* knots_v, const gp_Pnt* points,
    const double* weights) {
    std::vector<double> weighted;
    for (int k = 0; k < count_u * count_v; k++) {
        for (int axis = 1; axis <= 3; axis++) weighted.push_back(points[k].Coord(axis) * weights[k]);
        weighted.push_back(weights[k]);
    }

    OcctKnots u(knots_u, count_u + degree_u + 1), v(knots_v, count_v + degree_v + 1);
    Handle(Geom_BSplineSurface) spline = new Geom_BSplineSurface(
        TColgp_Array2OfPnt(points[0], 1, count_u, 1, count_v), TColStd_Array2OfReal(weights[0], 1, count_u, 1, count_v),
        u.values(), v.values(), u.multiplicities(), v.multiplicities(), degree_u, degree_v);
    return new PeerSurface{
        spline, GeomAdaptor_Surface(spline),
        newSurf(count_v, count_u, degree_v + 1, degree_u + 1, knots_v, knots_u, weighted.data(), 2, 3, 1)};
}

int surface_occt_mesh(PeerSurface* surface, double tolerance, double angle) {
    TopoDS_Face face = BRepBuilderAPI_MakeFace(surface->spline, 1e-7).Face();
    BRepMesh_IncrementalMesh mesher(face, tolerance, false, angle, false);
    TopLoc_Location place;
    return BRep_Tool::Triangulation(face, place)->NbTriangles();
}

int surface_occt_intersect(PeerSurface* surface, PeerSurface* other, double tolerance) {
    GeomAPI_IntSS meeting(surface->spline, other->spline, tolerance);
    return meeting.IsDone() ? meeting.NbLines() : 0;
}

// s1859 finds the branches, and s1310 traces each.
int surface_sisl_intersect(PeerSurface* surface, PeerSurface* other, double tolerance, int measure, double* length) {
    int points = 0, branches = 0, status = 0;
    double *on_first = nullptr, *on_second = nullptr;
    SISLIntcurve** curves = nullptr;
    s1859(surface->sisl, other->sisl, 1e-14, tolerance, &points, &on_first, &on_second, &branches, &curves, &status);
    *length = 0;
    for (int i = 0; i < branches; i++) {
        s1310(surface->sisl, other->sisl, curves[i], tolerance, 0, 1, 0, &status);
        double part = 0;
        if (measure && curves[i]->pgeom) s1240(curves[i]->pgeom, 1e-6, &part, &status);
        *length += part;
    }

    free(on_first);
    free(on_second);
    if (curves) freeIntcrvlist(curves, branches);
    return branches;
}

double surface_occt_area(PeerSurface* surface, double relative) {
    GProp_GProps properties;
    BRepGProp::SurfaceProperties(BRepBuilderAPI_MakeFace(surface->spline, 1e-7).Face(), properties, relative);
    return properties.Mass();
}

void surface_occt_distances(PeerSurface* surface, int count, const gp_Pnt* queries, double* distances) {
    auto& search = surface->search;
    if (!search) {
        const GeomAdaptor_Surface& s = surface->cached;
        search = std::make_unique<Extrema_ExtPS>();
        search->SetFlag(Extrema_ExtFlag_MIN);
        search->Initialize(s, s.FirstUParameter(), s.LastUParameter(), s.FirstVParameter(), s.LastVParameter(), 1e-10, 1e-10);
    }

    for (int i = 0; i < count; i++) {
        search->Perform(queries[i]);
        double least = INFINITY;
        for (int k = 1; search->IsDone() && k <= search->NbExt(); k++) least = std::min(least, search->SquareDistance(k));
        distances[i] = std::sqrt(least);
    }
}

int surface_sisl_meet_cubic(
    PeerSurface* surface, int count, double* knots, double* points, double tolerance, int room, double* parameters) {
    SISLCurve* curve = newCurve(count, 4, knots, points, 1, 3, 1);
    int found = 0, overlaps = 0, status = 0;
    double *on_surface = nullptr, *on_curve = nullptr;
    SISLIntcurve** curves = nullptr;
    s1858(surface->sisl, curve, 1e-14, tolerance, &found, &on_surface, &on_curve, &overlaps, &curves, &status);
    std::copy_n(on_curve, std::min(found, room), parameters);
    if (curves) freeIntcrvlist(curves, overlaps);
    free(on_surface);
    free(on_curve);
    freeCurve(curve);
    return found;
}

void surface_free(PeerSurface* surface) {
    freeSurf(surface->sisl);
    delete surface;
}

void surface_occt_grid(PeerSurface* surface, int count, const double* t, gp_Pnt* points) {
    for (int i = 0; i < count; i++) {
        for (int j = 0; j < count; j++) surface->cached.D0(t[i], t[j], points[i * count + j]);
    }
}

void surface_sisl_grid(PeerSurface* surface, int count, double* t, double* points) {
    int status = 0;
    s1506(surface->sisl, 0, count, t, count, t, points, nullptr, &status);
}

void surface_occt_points(PeerSurface* surface, int count, const double* u, const double* v, gp_Pnt* points) {
    const Geom_BSplineSurface& spline = *surface->spline;
    for (int i = 0; i < count; i++) spline.D0(u[i], v[i], points[i]);
}

void surface_sisl_points(PeerSurface* surface, int count, const double* u, const double* v, double* points) {
    int span_v = 0, span_u = 0, status = 0;
    for (int i = 0; i < count; i++) {
        double at[] = {v[i], u[i]};
        s1424(surface->sisl, 0, 0, at, &span_v, &span_u, points + 3 * i, &status);
    }
}

void surface_occt_normals(PeerSurface* surface, int count, const double* u, const double* v, gp_Pnt* points, gp_Vec* normals) {
    const Geom_BSplineSurface& spline = *surface->spline;
    gp_Vec along_u, along_v;
    for (int i = 0; i < count; i++) {
        spline.D1(u[i], v[i], points[i], along_u, along_v);
        normals[i] = along_u.Crossed(along_v).Normalized();
    }
}

}
