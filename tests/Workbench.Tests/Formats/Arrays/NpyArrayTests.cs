using System.Text;

namespace Workbench.Tests;

public class NpyArrayTests
{
    private const string Run = "run --samples - --n 1 --k 1";

    [Theory]
    [InlineData("|i1", "FD", "-3")]
    [InlineData("|u1", "FD", "253")]
    [InlineData(">i1", "FD", "-3")]
    [InlineData("f8", "000000000000F83F", "3/2")]
    [InlineData("=f8", "000000000000F83F", "3/2")]
    [InlineData(">i2", "FF02", "-254")]
    [InlineData("<u4", "01000080", "2147483649")]
    [InlineData("<i8", "0100000000000080", "-9223372036854775807")]
    [InlineData("<f2", "00BE", "-3/2")]
    [InlineData(">f4", "3DCCCCCD", "13421773/134217728")]
    [InlineData("<f8", "9A9999999999B93F", "3602879701896397/36028797018963968")]
    [InlineData(">c8", "3F800000C0000000", "1-2*E(4)")]
    public void EachTypeHasItsExactValue(string type, string data, string value) =>
        Tool.Pipe(Array(type, "(1, 1)", data), Run + " --json").Succeeds($"\"coefficient\": \"{value}\"");

    [Theory]
    [InlineData("|O", "(1,)", "80", "Python objects")]
    [InlineData("<f8", "(1000000000000000000000,)", "0000000000000000", "8 bytes follow")]
    [InlineData("|i1", "(1,)", "0102", "2 bytes follow")]
    [InlineData("|i1", "(2,)", "0102", "2 samples and N is 1")]
    [InlineData("|i1", "(2, 2)", "01020304", "shape (2, 2)")]
    [InlineData("<f4", "(1,)", "0000C07F", "sample 0 is not a finite")]
    public void AnUnusableArrayIsRefused(string type, string shape, string data, string cause) =>
        Tool.Pipe(Array(type, shape, data), Run).Refuses(2, cause);

    [Theory]
    [InlineData("a.wav", "RIFF\0\0\0\0WAVEfmt ", "wavfile.read")]
    [InlineData("a.mat", "MATLAB 5.0 MAT-file", "loadmat")]
    [InlineData("a.cs16", "1\02\0", "'int16'")]
    [InlineData("$(x).bin", "\u0001\u0002\0\0", "fromfile('FILE', 'complex64')")]
    public void AForeignFileGetsTheLineThatConvertsIt(string name, string content, string line)
    {
        using var scratch = new Scratch();
        Tool.Run("run --n 1 --k 1 --samples", scratch.Write(name, content)).Refuses(2, "numpy.save", line);
    }

    [Theory]
    [InlineData("1F8B0808", "gzip")]
    [InlineData("425A68393141", "bzip2")]
    [InlineData("FD377A585A00", "xz")]
    [InlineData("28B52FFD", "zstd")]
    [InlineData("D0CF11E0", "spreadsheet")]
    [InlineData("89484446", "HDF5")]
    [InlineData("5041523115", "Parquet")]
    [InlineData("800495", "pickle")]
    public void AContainerIsNamedAndNotTakenForRawSamples(string head, string kind) =>
        Tool.Pipe(Convert.FromHexString(head + "00000000"), Run).Refuses(2, kind);

    [Theory]
    [InlineData("npy")]
    [InlineData("csv")]
    public void ExportedSamplesAreCorrectlyRoundedAndReadBack(string format)
    {
        using var scratch = new Scratch();
        Witness witness = Catalogue.Get("survivor-four");
        Tool.Run($"export survivor-four --to {format} --out", scratch["x"]).Succeeds();
        Func<ulong, Complex> read = SignalInput.FromSamples(InputFile.Open(scratch["x"]), new() { K = 4, N = 217 }).Signal.Rounded();
        for (ulong n = 0; n < 217; n++)
        {
            (string re, string im) = witness.Signal.Sample(n).ToDecimal(80);
            Assert.Equal(new Complex(TextValues.Real(re), TextValues.Real(im)), read(n));
        }
    }

    internal static byte[] Array(string type, string shape, string data)
    {
        byte[] header = Encoding.ASCII.GetBytes($"{{'descr': '{type}', 'fortran_order': False, 'shape': {shape}, }}\n");
        return [0x93, .. "NUMPY"u8, 1, 0, (byte)header.Length, 0, .. header, .. Convert.FromHexString(data)];
    }
}
