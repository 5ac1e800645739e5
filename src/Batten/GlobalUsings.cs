global using System.Numerics;
global using System.Runtime.CompilerServices;
global using static System.FormattableString;
