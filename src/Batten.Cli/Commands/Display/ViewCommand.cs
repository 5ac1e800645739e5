using System.ComponentModel;
using System.Diagnostics;
using Batten.Cli.Viewer;

namespace Batten.Cli;

/// <summary><c>batten view</c>: the explorer, in a browser.</summary>
internal static class ViewCommand
{
    public static Command Create()
    {
        var command = new ToolCommand(
            "view",
            "Look into solids, surfaces and drawings, and edit curves, in a browser. With no file, open a gallery of examples.",
            "batten view",
            "batten view examples/bracket.dxf");
        var input = new CurveInput(command, optional: true, withSurfaces: true, withBodies: true);
        var port = command.With(Options.Integer(
            "--port", "N", "The port on 127.0.0.1. [default: 0, for any free one]", 0, ushort.MaxValue));
        var noOpen = command.With(Options.Flag("--no-open", "Print the address without opening a browser."));
        return command.Does(run =>
        {
            DocumentData? document = null;
            if (input.PathOf(run) is { } path)
            {
                var (curves, surfaces) = input.ReadAll(run);
                var bodies = run.Terminal.WithStatus(() => "building bodies", () => input.BodiesToKeep(run, curves).ToList());
                var drawing = curves.Drawing with { Surfaces = [.. surfaces.Select(item => item.Source)], Bodies = bodies };
                string name = Path.GetFileName(Invocation.NameOf(path));
                document = curves.ComputeForAll(() => Documents.Describe(name, drawing, curves, run.Cancellation));
            }

            using var server = ViewerServer.Start(run.Get(port) ?? 0, document);
            run.Terminal.Print(server.Url + "\n");
            run.Terminal.Output.Flush();
            run.Note("The viewer runs until you press Ctrl-C.");
            if (!run.Get(noOpen) && !TryOpenBrowser(server.Url))
                run.Note("No browser could be started; open that address in one.");
            run.Cancellation.WaitHandle.WaitOne();
        });
    }

    private static bool TryOpenBrowser(string url)
    {
        try
        {
            using var browser = Process.Start(new ProcessStartInfo(url) { UseShellExecute = true });
            return true;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }
}
