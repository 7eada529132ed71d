namespace PluckerGen.KernelGenerator;

/// <summary>Prints the kernels for one small dimension, with one line in each lane.</summary>
internal static class UnrolledKernel
{
    private const int CacheLine = 64;

    /// <summary>For lines stored one after another.</summary>
    public static void WriteInterleaved(CodeWriter code, KernelFamily family, int dimension)
    {
        int length = 2 * dimension;
        using (KernelFamily.OpenKernel(code, $"KernelStop Interleaved{dimension}(void* source, void* destination, int count, double weight, bool isMomentFirst, bool bypassesCache)"))
        {
            ITranspose transpose = family.Lanes switch
            {
                VectorLanes { Bits: 512 } wide => new PermuteTranspose(wide, length, ""),
                VectorLanes narrow => new TileTranspose(narrow, length),
                _ => new NoTranspose(family.Lanes, "1"),
            };
            WriteBody(code, family, dimension, new EitherHalfFirst(transpose, family.Lanes), [new("", "source", "destination", MayBypassCache: family.MayBypassCache)], scalarsPerLine: length);
        }
    }

    /// <summary>For lines stored one coordinate per row.</summary>
    public static void WritePlanar(CodeWriter code, KernelFamily family, int dimension)
    {
        using (KernelFamily.OpenKernel(code, $"KernelStop Planar{dimension}(void* table, nint stride, nint n, int count, double weight)"))
        {
            WriteBody(code, family, dimension, new NoTranspose(family.Lanes, "stride"), [new("", "table", "table")], scalarsPerLine: 1);
        }
    }

    /// <summary>For directions and moments in two [lines, 3] arrays.</summary>
    public static void WriteSplit3(CodeWriter code, KernelFamily family)
    {
        using (KernelFamily.OpenKernel(code, "KernelStop Split3(void* directions, void* moments, int count, double weight)"))
        {
            var transpose = new SplitTranspose(prefix => family.Lanes switch
            {
                VectorLanes { Bits: 512 } wide => new PermuteTranspose(wide, 3, prefix),
                VectorLanes narrow => new TripleTranspose(narrow, prefix),
                _ => new NoTranspose(family.Lanes, "1"),
            });
            Table[] tables = [new(SplitTranspose.Directions, "directions", "directions"), new(SplitTranspose.Moments, "moments", "moments")];
            WriteBody(code, family, 3, transpose, tables, scalarsPerLine: 3);
        }
    }

    private static void WriteBody(CodeWriter code, KernelFamily family, int dimension, ITranspose transpose, Table[] tables, int scalarsPerLine)
    {
        Lanes lanes = family.Lanes;
        string scalar = lanes.Precision.Keyword;
        var stages = new Stages(lanes);
        WriteGroup(stages, family, dimension, transpose, tables[0].MayBypassCache, family.SplitWeight(new UnrolledWriter(code, lanes, dimension)));
        (Statement[][] statements, int keptPerGroup) = stages.Link();

        code.Gap();
        code.Line($"{scalar}* space = stackalloc {scalar}[{keptPerGroup / lanes.Count} * KernelStop.Block + {CacheLine / lanes.Precision.Size}];");
        code.Line("space = Simd.Aligned(space);");
        using (RareLanes.OpenBlockLoop(code, lanes))
        {
            for (int stage = 0; stage < statements.Length; stage++)
            {
                List<Stream> streams = [];
                if (stage == 0)
                {
                    streams.AddRange(tables.Select(table => new Stream("from" + table.Name, table.Source, false)));
                }

                if (stage == statements.Length - 1)
                {
                    streams.AddRange(tables.Select(table => new Stream("to" + table.Name, table.Destination, table.MayBypassCache)));
                }

                using (code.Block($"// Stage {stage + 1} of {statements.Length}."))
                {
                    WriteStage(code, lanes, statements[stage], streams, scalarsPerLine, keptPerGroup);
                }
            }
        }

        RareLanes.Return(code);
    }

    private static void WriteStage(CodeWriter code, Lanes lanes, Statement[] statements, List<Stream> streams, int scalarsPerLine, int keptPerGroup)
    {
        string pointer = lanes.Precision.Keyword + "*";
        int step = scalarsPerLine * lanes.Count;
        code.Line($"{pointer} kept = space;");
        streams.ForEach(stream => code.Line($"{pointer} {stream.Name} = ({pointer}){stream.Start} + (nint)first * {scalarsPerLine};"));
        using (RareLanes.OpenGroupLoop(code, lanes, $", kept += {keptPerGroup}" + string.Concat(streams.Select(stream => $", {stream.Name} += {step}"))))
        {
            // Stages read and write in bursts, which the processor's own prefetcher does not keep ahead of.
            foreach (Stream stream in streams.Where(_ => scalarsPerLine > 1 && lanes.Count > 1))
            {
                using IDisposable? onlyIfCached = stream.MayBypassCache ? code.Block("if (!bypassesCache)") : null;
                for (int offset = 0; offset < step; offset += CacheLine / lanes.Precision.Size)
                {
                    code.Line($"Simd.PrefetchAhead({stream.Name} + {offset});");
                }
            }

            Array.ForEach(statements, statement => statement.Print(code));
        }
    }

    private static void WriteGroup(Stages stages, KernelFamily family, int dimension, ITranspose transpose, bool mayBypassCache, Weight weight)
    {
        Lanes lanes = family.Lanes;
        var writer = new StagedWriter(stages, lanes, dimension);

        writer.Note("One coordinate of every line in each of a and b.");
        Vector a = new(i => lanes.Named($"a{i}")), b = new(i => lanes.Named($"b{i}"));
        Number[] inputs = [.. writer.Coordinates(a), .. writer.Coordinates(b)];
        writer.Write(new Statement(code => transpose.Load(code, "from", inputs)));
        for (int i = 0; i < inputs.Length; i++)
        {
            // A planar table is corrected in place, so its columns can be read again.
            if (transpose is NoTranspose columns)
            {
                stages.Recompute(inputs[i].ToString(), columns.Column("to", i));
            }
            else
            {
                stages.Keep(inputs[i].ToString());
            }
        }

        (Vector x, Vector y) = Formula.Correct(family.Method, writer, a, b, weight);
        Number[] outputs = [.. writer.Coordinates(writer.Let("x", x)), .. writer.Coordinates(writer.Let("y", y))];

        RareLanes.IfAnyTurnedDown(writer, () =>
        {
            // Finite numbers can add up to an infinity, but not to a NaN.
            Condition notNaN = Number.Abs(inputs.Aggregate((sum, input) => sum + input)) >= 0;
            RareLanes.Find(writer, IsZero(writer, "noDirection", a), IsZero(writer, "noMoment", b), notNaN);
            for (int i = 0; i < outputs.Length; i++)
            {
                writer.Update(outputs[i], RareLanes.Ordinary(lanes).Choose(outputs[i], inputs[i]));
            }
        });

        writer.Note("Back to the layout in memory.");
        writer.Write(new Statement(code => WriteStores(code, lanes, [.. transpose.Unload(code, "to", outputs)], mayBypassCache), outputs));
    }

    private static void WriteStores(CodeWriter code, Lanes lanes, Output[] outputs, bool mayBypassCache)
    {
        if (mayBypassCache)
        {
            using (code.Block("if (bypassesCache)"))
            {
                Array.ForEach(outputs, output => code.Line($"{output.Register}.StoreAlignedNonTemporal({output.Pointer} + {output.Offset});"));
                code.Line("continue;");
            }
        }

        Array.ForEach(outputs, output => code.Line(lanes.Store(output.Register, output.Pointer, output.Offset)));
    }

    private static Condition IsZero(UnrolledWriter writer, string name, Vector half) =>
        writer.Let(name, writer.Coordinates(half).Select(coordinate => coordinate.IsZero).Aggregate((all, next) => all & next));

    private sealed record Stream(string Name, string Start, bool MayBypassCache);

    /// <summary>Memory that a kernel walks through, with the pointers <c>from</c> and <c>to</c> followed by its name.</summary>
    private sealed record Table(string Name, string Source, string Destination, bool MayBypassCache = false);
}
