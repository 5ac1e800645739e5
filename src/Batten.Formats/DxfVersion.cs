namespace Batten.Formats;

/// <summary>A version of DXF, under the name of the AutoCAD release that introduced it.</summary>
public enum DxfVersion
{
    /// <summary>AC1009. It has no splines, ellipses, true colors or unit.</summary>
    R12,

    /// <summary>AC1015. It has no true colors.</summary>
    R2000,

    /// <summary>AC1018.</summary>
    R2004,

    /// <summary>AC1021, the first in UTF-8.</summary>
    R2007,

    /// <summary>AC1024.</summary>
    R2010,

    /// <summary>AC1027.</summary>
    R2013,

    /// <summary>AC1032.</summary>
    R2018,
}
