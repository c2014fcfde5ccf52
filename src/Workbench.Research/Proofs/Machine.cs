using System.Runtime.InteropServices;

namespace Workbench.Research;

/// <summary>The kinds of system, by how programs are installed on them.</summary>
internal enum SystemKind
{
    Debian,
    OtherLinux,
    Mac,
    Windows,
}

/// <summary>A machine, and how a prover is installed on it.</summary>
internal sealed record Machine(SystemKind System, bool IsX64)
{
    public static Machine AtHand => new(
        OperatingSystem.IsWindows() ? SystemKind.Windows
        : OperatingSystem.IsMacOS() ? SystemKind.Mac
        : File.Exists("/etc/debian_version") ? SystemKind.Debian
        : SystemKind.OtherLinux,
        RuntimeInformation.ProcessArchitecture == Architecture.X64);

    /// <summary>The .NET binding of Z3 loads on x64 alone, so any other machine needs the program.</summary>
    public string ForZ3 => System switch
    {
        SystemKind.Debian when IsX64 => "Install its library with: apt-get install libz3-4",
        SystemKind.Debian => "Install it with: apt-get install z3",
        SystemKind.Mac => "Install it with: brew install z3",
        SystemKind.Windows => "Download a release of Z3, and put the folder of z3.exe on the PATH.",
        _ => "Install your system's package z3, so that the program z3 is on the PATH.",
    };

    public string ForCoq => System switch
    {
        SystemKind.Debian =>
            "Install Coq and MathComp with: apt-get install coq libcoq-mathcomp-field libcoq-mathcomp-zify libcoq-mathcomp-algebra-tactics",
        SystemKind.Windows => "Install the Coq Platform, which has MathComp, and put the folder of coqc.exe on the PATH.",
        _ => "Install Coq and MathComp with: opam install coq-mathcomp-field coq-mathcomp-zify coq-mathcomp-algebra-tactics",
    };
}
