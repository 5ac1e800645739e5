namespace Batten;

/// <summary>
/// Compiled into each library that passes the kernel's refusals on to people, so that they need only its public API.
/// </summary>
internal static class Refusal
{
    /// <summary>A message without the name of a C# parameter, which means nothing to someone holding a file.</summary>
    public static string CauseOf(Exception error) => error is ArgumentException { ParamName: { } name }
        ? error.Message.Replace(new ArgumentException("", name).Message, "")
        : error.Message;
}
