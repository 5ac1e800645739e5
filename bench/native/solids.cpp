// Open CASCADE reading and meshing solids behind a C interface, and writing a part for both sides to work on.
#include <BRepAlgoAPI_Cut.hxx>
#include <BRepAlgoAPI_Fuse.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeWire.hxx>
#include <BRepFilletAPI_MakeFillet.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <BRepOffsetAPI_ThruSections.hxx>
#include <BRepPrimAPI_MakeBox.hxx>
#include <BRepPrimAPI_MakeCone.hxx>
#include <BRepPrimAPI_MakeCylinder.hxx>
#include <BRepPrimAPI_MakeSphere.hxx>
#include <BRepTools.hxx>
#include <BRep_Tool.hxx>
#include <Interface_Static.hxx>
#include <Message.hxx>
#include <Message_PrinterOStream.hxx>
#include <Poly_Triangulation.hxx>
#include <STEPControl_Reader.hxx>
#include <STEPControl_Writer.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <gp_Elips.hxx>

static TopoDS_Shape rounded(const TopoDS_Shape& shape, double radius) {
    BRepFilletAPI_MakeFillet fillet(shape);
    for (TopExp_Explorer edges(shape, TopAbs_EDGE); edges.More(); edges.Next()) {
        fillet.Add(radius, TopoDS::Edge(edges.Current()));
    }
    return fillet.Shape();
}

// A twisted blade through four ellipses, whose side is a NURBS surface.
static TopoDS_Shape blade(double x, double y, double twist) {
    BRepOffsetAPI_ThruSections loft(true);
    for (int k = 0; k < 4; k++) {
        gp_Ax2 frame(gp_Pnt(x + 0.3 * k * k, y, 9 + 6 * k), gp::DZ(), gp_Dir(cos(k * twist), sin(k * twist), 0));
        loft.AddWire(BRepBuilderAPI_MakeWire(BRepBuilderAPI_MakeEdge(gp_Elips(frame, 6 - k, 2 - 0.3 * k))));
    }
    return loft.Shape();
}

extern "C" {

// A rounded plate of cells. Each has a rounded pocket, a ball stud, a blade, a countersunk hole and a slanted one.
int occt_write_casting(const char* path, int columns, int rows) {
    TopTools_ListOfShape plate, added, removed;
    plate.Append(rounded(BRepPrimAPI_MakeBox(50 * columns, 50 * rows, 10).Shape(), 2));
    for (int cell = 0; cell < columns * rows; cell++) {
        double x = 50 * (cell % columns), y = 50 * (cell / columns), size = 1 + 0.03 * (cell % 7);
        added.Append(BRepPrimAPI_MakeCone(gp_Ax2(gp_Pnt(x + 12, y + 37, 9), gp::DZ()), 5 * size, 2, 10).Shape());
        added.Append(BRepPrimAPI_MakeSphere(gp_Pnt(x + 12, y + 37, 21), 4 * size).Shape());
        added.Append(blade(x + 35, y + 37, 0.2 * size));
        removed.Append(rounded(BRepPrimAPI_MakeBox(gp_Pnt(x + 5, y + 5, 4), 18 * size, 16, 10).Shape(), 1.5));
        removed.Append(BRepPrimAPI_MakeCylinder(gp_Ax2(gp_Pnt(x + 33, y + 10, -1), gp::DZ()), 2 * size, 12).Shape());
        removed.Append(BRepPrimAPI_MakeCone(gp_Ax2(gp_Pnt(x + 33, y + 10, 7), gp::DZ()), 1, 5, 4).Shape());
        removed.Append(BRepPrimAPI_MakeCylinder(gp_Ax2(gp_Pnt(x + 38, y + 22, -2), gp_Dir(0.3, 0, 1)), 2.5, 16).Shape());
    }

    BRepAlgoAPI_Fuse fuse;
    fuse.SetArguments(plate);
    fuse.SetTools(added);
    fuse.Build();
    plate.Clear();
    plate.Append(fuse.Shape());
    BRepAlgoAPI_Cut cut;
    cut.SetArguments(plate);
    cut.SetTools(removed);
    cut.Build();

    // Most exporters write no curves in parameter space.
    Message::DefaultMessenger()->RemovePrinters(STANDARD_TYPE(Message_PrinterOStream));
    STEPControl_Writer writer;
    Interface_Static::SetIVal("write.surfacecurve.mode", 0);
    return cut.IsDone() && writer.Transfer(cut.Shape(), STEPControl_AsIs) == IFSelect_RetDone
        && writer.Write(path) == IFSelect_RetDone;
}

// Returns null if the file cannot be read.
TopoDS_Shape* occt_shape_read(const char* path) {
    STEPControl_Reader reader;
    return reader.ReadFile(path) == IFSelect_RetDone && reader.TransferRoots() > 0 ? new TopoDS_Shape(reader.OneShape()) : nullptr;
}

// Meshes anew on one thread, and returns the triangles of all instances.
int occt_shape_mesh(TopoDS_Shape* shape, double tolerance, double angle) {
    BRepTools::Clean(*shape);
    BRepMesh_IncrementalMesh mesher(*shape, tolerance, false, angle, false);
    int triangles = 0;
    for (TopExp_Explorer faces(*shape, TopAbs_FACE); faces.More(); faces.Next()) {
        TopLoc_Location place;
        Handle(Poly_Triangulation) mesh = BRep_Tool::Triangulation(TopoDS::Face(faces.Current()), place);
        triangles += mesh.IsNull() ? 0 : mesh->NbTriangles();
    }
    return triangles;
}

void occt_shape_free(TopoDS_Shape* shape) { delete shape; }
}
