namespace Workbench.Research;

/// <summary>
/// The maps under which an alphabet search need try only one case of each orbit. Every screen keeps a factor that
/// permutes the alphabet. Translations, and Galois maps that permute it, are used if the screen says that it keeps
/// them.
/// </summary>
internal sealed class AlphabetSymmetries
{
    private const ulong LargestGaloisOrder = 5000;

    public AlphabetSymmetries(ulong n, int classSize, IReadOnlyList<Cyclotomic> alphabet, ScreenTraits screen)
    {
        // Constants that share roots with N would be moved by the maps of the tones.
        bool usesGalois = screen.KeepsTranslation && screen.KeepsGalois && Modular.Gcd(screen.OrderOfConstants, n) <= 2;
        HashSet<Cyclotomic> letters = [.. alphabet];
        int[] units = usesGalois ? GaloisUnits(classSize, letters, screen.OrderOfConstants) : [1];
        GaloisMaps = units.Length;
        Orbits = new SupportOrbits(classSize, units) { IsTrivial = !screen.KeepsTranslation };
        FirstLetters = LeastOfEachOrbit(alphabet, letters);
        Factors = alphabet.Count / FirstLetters.Length;
    }

    public SupportOrbits Orbits { get; }

    /// <summary>The number of Galois maps.</summary>
    public int GaloisMaps { get; }

    /// <summary>The number of factors that permute the alphabet.</summary>
    public int Factors { get; }

    /// <summary>The letters that the first tone need take: those that no such factor makes an earlier one.</summary>
    public int[] FirstLetters { get; }

    private static int[] LeastOfEachOrbit(IReadOnlyList<Cyclotomic> alphabet, HashSet<Cyclotomic> letters)
    {
        bool Permutes(Cyclotomic factor) => alphabet.All(a => letters.Contains(a * factor));
        Cyclotomic[] factors = [.. alphabet.Select(a => a / alphabet[0]).Where(Permutes)];
        bool ScalesToAnEarlierOne(int i) => factors.Any(factor => alphabet.Take(i).Contains(alphabet[i] * factor));
        return [.. Enumerable.Range(0, alphabet.Count).Where(i => !ScalesToAnEarlierOne(i))];
    }

    // The units of Z_M that extend to a Galois map which permutes the alphabet and fixes the screen's constants.
    private static int[] GaloisUnits(int m, HashSet<Cyclotomic> letters, ulong fixedOrder)
    {
        ulong order = letters.Aggregate(fixedOrder, (lcm, a) => Modular.Lcm(lcm, a.Order));
        ulong shared = Modular.Gcd(order, (ulong)m);
        HashSet<ulong> allowed =
        [
            .. from v in Enumerable.Range(1, order <= LargestGaloisOrder ? (int)order : 1)
               where Modular.Gcd((ulong)v, order) == 1 && (ulong)(v - 1) % fixedOrder == 0
               where letters.All(a => letters.Contains(a.Galois(v)))
               select (ulong)v % shared,
        ];
        bool Extends(int u) => Modular.Gcd((ulong)u, (ulong)m) == 1 && allowed.Contains((ulong)u % shared);
        return [.. Enumerable.Range(1, m - 1).Where(Extends)];
    }
}
