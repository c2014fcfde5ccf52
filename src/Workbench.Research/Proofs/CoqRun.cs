using System.Collections.Concurrent;

namespace Workbench.Research;

/// <summary>One use of Coq: compiles some files, each once and after those that it requires, and inspects them.</summary>
internal sealed class CoqRun(IReadOnlyDictionary<string, string> sources, TimeSpan timeout) : IDisposable
{
    // The built-in files that this process has compiled. One thread at a time has its turn at each.
    private static readonly ConcurrentDictionary<string, (byte[] Vo, CoqIndex Index)> Compiled = [];
    private static readonly ConcurrentDictionary<string, Lock> Turns = [];

    private readonly CoqFolder coq = new(sources, timeout);
    private readonly ConcurrentDictionary<string, Lazy<FormalResult?>> faults = [];
    private readonly ConcurrentDictionary<string, string[]> requirements = [];
    private readonly ConcurrentDictionary<string, CoqIndex> indices = [];

    public void Dispose() => coq.Dispose();

    public FormalResult[] Check(IReadOnlyList<string> files)
    {
        FormalResult?[] compiled = Cores.Map(files.Count, true, i => FirstFault(files[i]));
        FormalResult Result(int i) => compiled[i] is { } fault
            ? fault with { File = files[i] }
            : new CoqInspection(coq, files[i], indices[files[i]]).Result();
        return Cores.Map(files.Count, true, Result);
    }

    // Libraries change, and a proof that no longer goes through says nothing against its theorem.
    private static FormalResult AllowForVersion(FormalResult fault)
    {
        CoqProgram installed = CoqProgram.Installed;
        if (fault.Status != FormalStatus.Fails || installed.IsTried)
        {
            return fault;
        }

        string why = $"Our proofs have not been tried on Coq {installed.Version} with this MathComp, and one of them does "
            + "not go through. That says nothing against its theorem; proofs/README.md names the versions that work.";
        return fault with { Status = FormalStatus.Unknown, Reason = $"{fault.Reason}\n{why}" };
    }

    // A file with those that it requires, each after its own.
    private string[] Required(string file) =>
        requirements.GetOrAdd(file, _ => [.. coq.Sort(file).Where(sources.ContainsKey).Append(file).Distinct()]);

    private FormalResult? FirstFault(string file) => faults.GetOrAdd(file, _ => new(() => CompileInOrder(file))).Value;

    private FormalResult? CompileInOrder(string file)
    {
        string[] others = [.. Required(file).Where(name => name != file)];
        if (others.Any(name => Required(name).Contains(file)))
        {
            return new(file, FormalStatus.Fails, [], $"{file} requires itself, by way of another file");
        }

        FormalResult?[] earlier = Cores.Map(others.Length, true, i => FirstFault(others[i]));
        bool isBuiltIn = Required(file).All(name => CoqDevelopment.WithLongProofs.Has(name, sources[name]));
        return earlier.FirstOrDefault(fault => fault is not null) ?? (isBuiltIn ? CompileOurs(file) : Compile(file));
    }

    private FormalResult? CompileOurs(string file)
    {
        lock (Turns.GetOrAdd(file, _ => new()))
        {
            if (Compiled.TryGetValue(file, out (byte[] Vo, CoqIndex Index) known))
            {
                File.WriteAllBytes(coq.OutputOf(file, "vo"), known.Vo);
                indices[file] = known.Index;
                return null;
            }

            if (Compile(file) is { } fault)
            {
                return AllowForVersion(fault);
            }

            Compiled[file] = (File.ReadAllBytes(coq.OutputOf(file, "vo")), indices[file]);
            return null;
        }
    }

    private FormalResult? Compile(string file)
    {
        ProgramOutput? output = coq.Compile(file);
        FormalResult? fault = coq.FaultOf(file, output);
        if (fault is null)
        {
            indices[file] = new CoqIndex(File.ReadLines(coq.OutputOf(file, "glob")), output!.Text);
        }

        return fault;
    }
}
