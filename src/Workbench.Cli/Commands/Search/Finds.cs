using System.Security.Cryptography;
using System.Text;

namespace Workbench.Cli;

/// <summary>Where a search's finds go.</summary>
internal static class Finds
{
    public const string FileHelp = "Save the witness in this file.";

    /// <summary>Saves a witness if a path is given, and prints it if none is or JSON is asked for.</summary>
    public static void Deliver(Terminal terminal, Witness witness, string? path, bool asJson)
    {
        if (path is null || asJson)
        {
            terminal.Print(SignalFile.ToJson(witness));
        }

        Save(terminal, witness, path);
    }

    public static void Save(Terminal terminal, Witness witness, string? path)
    {
        if (path is not null)
        {
            terminal.Save(path, SignalFile.ToJson(witness));
            terminal.Note($"The witness is saved in {path}");
        }
    }

    /// <summary>Saves witnesses in a folder, each named by its label.</summary>
    public static void SaveAll(Terminal terminal, string folder, IEnumerable<Witness> witnesses)
    {
        int count = 0;
        foreach (Witness witness in witnesses)
        {
            string text = SignalFile.ToJson(witness);

            // The digest tells apart finds with one label, also between shards that share the folder.
            string digest = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..8];
            terminal.Save(Path.Combine(folder, $"phantom-{witness.Claims[0].Label}-{digest}.json"), text);
            count++;
        }

        terminal.Note($"Witnesses saved in {folder}: {count}");
    }
}
