--
-- PostgreSQL database dump
--

\restrict 62l0iBufTTHjAKQh1bSdqEd3k34mT5b4v7wrxDhegH7eycNjo9eRzYK7DzOF4SE

-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: spice_v1_aa74f6fd03bf68be; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.spice_v1_aa74f6fd03bf68be (
    id bigint,
    key text COLLATE pg_catalog."C",
    rank double precision,
    target text COLLATE pg_catalog."C",
    body text,
    terms tsvector
);


--
-- Name: spice_v1_e1404219ff5e094d; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.spice_v1_e1404219ff5e094d (
    id bigint,
    key text COLLATE pg_catalog."C",
    rank double precision,
    target text COLLATE pg_catalog."C",
    body text,
    terms tsvector
);


--
-- Name: spice_v1_sources; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.spice_v1_sources (
    path text NOT NULL,
    stamp text NOT NULL,
    digest text NOT NULL,
    summary text NOT NULL,
    filter bytea NOT NULL
);


--
-- Data for Name: spice_v1_aa74f6fd03bf68be; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.spice_v1_aa74f6fd03bf68be VALUES (1, 'mooring', 0, NULL, '{"type":"article","title":"Mooring","html":"\n<p>Come in slowly, against the wind or the tide.</p>\n","fields":{"path":"mooring","file":"mooring.md"},"keywords":["mooring"]}', '''^moor'' ''against'':5 ''come'':3 ''moor'':1A,2B ''slowli'':4 ''tide'':7 ''wind'':6');
INSERT INTO public.spice_v1_aa74f6fd03bf68be VALUES (2, 'hanging fenders', 0, NULL, '{"type":"article","title":"Hanging fenders","html":"\n<p>Tie each one so that it hangs just above the water.</p>\n","fields":{"path":"mooring","file":"mooring.md","anchor":"hanging-fenders"},"levels":["Mooring"]}', '''^fender'' ''^hang'' ''^moor'' ''abov'':9 ''each'':5 ''fender'':2A ''hang'':1A,7 ''just'':8 ''moor'':3B ''on'':6 ''tie'':4 ''water'':10');


--
-- Data for Name: spice_v1_e1404219ff5e094d; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.spice_v1_e1404219ff5e094d VALUES (1, 'bowline', 0, NULL, '{"type":"article","title":"Bowline","html":"A fixed loop at the end of a line.","breaks":true,"facts":[["Strength","65%"]]}', NULL);
INSERT INTO public.spice_v1_e1404219ff5e094d VALUES (2, 'reef knot', 0, NULL, '{"type":"article","title":"Reef knot","html":"Joins the two ends of one line.","breaks":true,"facts":[["Strength","45%"]]}', NULL);
INSERT INTO public.spice_v1_e1404219ff5e094d VALUES (3, 'nœud plat', 3, NULL, '{"type":"redirect","title":"nœud plat","target":"Reef knot"}', NULL);
INSERT INTO public.spice_v1_e1404219ff5e094d VALUES (4, 'square knot', 3, NULL, '{"type":"redirect","title":"square knot","target":"Reef knot"}', NULL);


--
-- Data for Name: spice_v1_sources; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.spice_v1_sources VALUES ('harbour', '6e3fd1afa76d124d7f875e5a7ff5e53497943832bb457114cc0219c5c9fc2289', 'e48fae8ec3103abaffbb993409113258014cd71ab45dfe66a38a66c810d339d4', '{"stamp":"6e3fd1afa76d124d7f875e5a7ff5e53497943832bb457114cc0219c5c9fc2289","digest":"e48fae8ec3103abaffbb993409113258014cd71ab45dfe66a38a66c810d339d4","entries":2,"faults":[],"faultCount":0}', '\x00004000000008800d18304a0401600000020a40100014c2b18011a221002d104014112251880e02210c8240204002400e200408404080021084000566000b00');
INSERT INTO public.spice_v1_sources VALUES ('knots', 'a14e11a16bd14c54bac6d94136b4f5d6825b8273df2e0333e92f61c8d1d20c71', '2da9c6421a36dd0d01c6abe9fef11f069c9e1a828700b275ea9a75388b896189', '{"stamp":"a14e11a16bd14c54bac6d94136b4f5d6825b8273df2e0333e92f61c8d1d20c71","digest":"2da9c6421a36dd0d01c6abe9fef11f069c9e1a828700b275ea9a75388b896189","entries":2,"faults":[],"faultCount":0}', '\x00100000000004000100000000000000800004000008080080000000000000000000000050400002010020000004008000001002000200420020000001080000');


--
-- Name: spice_v1_sources spice_v1_sources_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.spice_v1_sources
    ADD CONSTRAINT spice_v1_sources_pkey PRIMARY KEY (path);


--
-- Name: spice_v1_aa74f6fd03bf68be_new_key_rank_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX spice_v1_aa74f6fd03bf68be_new_key_rank_id_idx ON public.spice_v1_aa74f6fd03bf68be USING btree (key, rank, id DESC);


--
-- Name: spice_v1_aa74f6fd03bf68be_new_terms_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX spice_v1_aa74f6fd03bf68be_new_terms_idx ON public.spice_v1_aa74f6fd03bf68be USING gin (terms);


--
-- Name: spice_v1_e1404219ff5e094d_new_key_rank_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX spice_v1_e1404219ff5e094d_new_key_rank_id_idx ON public.spice_v1_e1404219ff5e094d USING btree (key, rank, id DESC);


--
-- PostgreSQL database dump complete
--

\unrestrict 62l0iBufTTHjAKQh1bSdqEd3k34mT5b4v7wrxDhegH7eycNjo9eRzYK7DzOF4SE

