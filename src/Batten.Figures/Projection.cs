namespace Batten.Figures;

/// <summary>A parallel projection with z vertical, given by the direction in which the eye lies.</summary>
/// <param name="Azimuth">Degrees counterclockwise about z, from the -y side.</param>
/// <param name="Elevation">Degrees above the plane z = 0.</param>
public readonly record struct Projection(double Azimuth, double Elevation)
{
    /// <summary>From +z: x to the right and y up.</summary>
    public static Projection Top => new(0, 90);

    /// <summary>From -y: x to the right and z up.</summary>
    public static Projection Front => new(0, 0);

    /// <summary>From +x: y to the right and z up.</summary>
    public static Projection Side => new(90, 0);

    /// <summary>From (1, -1, 1), which shortens all three axes alike.</summary>
    public static Projection Isometric => new(45, Math.Atan(Math.Sqrt(0.5)) * 180 / Math.PI);

    internal Vec3 Right => new(double.CosPi(Azimuth / 180), double.SinPi(Azimuth / 180), 0);

    internal Vec3 Up => double.SinPi(Elevation / 180) * Vec3.UnitZ.Cross(Right) + double.CosPi(Elevation / 180) * Vec3.UnitZ;

    internal Vec3 ToEye => Right.Cross(Up);

    /// <summary>Turns space so that x runs to the right, y down and z toward the eye.</summary>
    internal Transform3 ToPage =>
        new(new(Right.X, -Up.X, ToEye.X), new(Right.Y, -Up.Y, ToEye.Y), new(Right.Z, -Up.Z, ToEye.Z), Point3.Origin);
}
