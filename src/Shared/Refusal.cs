namespace Batten;

/// <summary>Words the exceptions with which the kernel refuses an input, for the user of a file or a tool.</summary>
internal static class Refusal
{
    /// <summary>A message without the name of a C# parameter, which means nothing to someone holding a file.</summary>
    public static string CauseOf(Exception error) => error is ArgumentException { ParamName: { } name }
        ? error.Message.Replace(new ArgumentException("", name).Message, "")
        : error.Message;
}
